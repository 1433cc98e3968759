/** Text decoding, and the formats of the models themselves. */
@NonNullByDefault
package org.nonius.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
