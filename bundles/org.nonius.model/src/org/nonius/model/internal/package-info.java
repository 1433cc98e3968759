/** How the models are written to text and read back. */
@NonNullByDefault
package org.nonius.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
