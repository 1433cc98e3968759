/** Morpurgo's Fluchtmethode (1925): a whole cadastral survey by resection and intersection. */
@NonNullByDefault
package org.nonius.engine.intersection.flucht;

import org.eclipse.jdt.annotation.NonNullByDefault;
