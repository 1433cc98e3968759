/** The classical intersection engines: Hammer's figure, Engel's coefficients and Morpurgo's Fluchtmethode. */
@NonNullByDefault
package org.nonius.engine.intersection;

import org.eclipse.jdt.annotation.NonNullByDefault;
