/** The intersection editor: the situation of one new point beside Hammer's figure. */
@NonNullByDefault({})
package org.nonius.ui.diagram.intersection;

import org.eclipse.jdt.annotation.NonNullByDefault;
