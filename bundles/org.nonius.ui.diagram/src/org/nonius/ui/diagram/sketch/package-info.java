/**
 * A GEF viewer for drawings in world coordinates. It makes edit parts only for what is pointed at, so its cost does not
 * grow with the drawing.
 */
@NonNullByDefault({})
package org.nonius.ui.diagram.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
