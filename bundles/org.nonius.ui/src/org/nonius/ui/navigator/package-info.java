/** The contents of networks and field books as a tree, in the navigator and the outline. */
@NonNullByDefault({})
package org.nonius.ui.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
