/** The traverse editor: one traverse as measured, and what each engine does to it. */
@NonNullByDefault({})
package org.nonius.ui.diagram.traverse;

import org.eclipse.jdt.annotation.NonNullByDefault;
