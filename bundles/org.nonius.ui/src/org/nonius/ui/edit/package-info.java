/** What the editors share: the open document with its undo history and selection, and its values as editable text. */
@NonNullByDefault({})
package org.nonius.ui.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
