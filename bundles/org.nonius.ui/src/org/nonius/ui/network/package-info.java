/** The pages of the network editor that need no drawing, and the edits that all its pages share. */
@NonNullByDefault({})
package org.nonius.ui.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
