/** The wizards, the examples and the welcome page. */
@NonNullByDefault({})
package org.nonius.ui.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
