/** The network editor, which joins the GEF pages to the tables. */
@NonNullByDefault({})
package org.nonius.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
