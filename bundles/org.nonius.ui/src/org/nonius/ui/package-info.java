/** The survey perspective, and what all parts of the user interface share. */
@NonNullByDefault({})
package org.nonius.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
