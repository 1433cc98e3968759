/** Hammer's error figure: the lines of position of one new point. */
@NonNullByDefault
package org.nonius.engine.intersection.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
