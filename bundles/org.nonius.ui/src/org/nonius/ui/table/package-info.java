/** Virtual tables of model elements and of computation sheets. */
@NonNullByDefault({})
package org.nonius.ui.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
