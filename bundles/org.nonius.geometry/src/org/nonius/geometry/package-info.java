/** Angles, units, axes and plane constructions. Lengths are metres; angles are radians, clockwise from north. */
@NonNullByDefault
package org.nonius.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
