/**
 * What the built-in engines share: a network's plane measurements by station and line, lines of position, and sheets.
 */
@NonNullByDefault
package org.nonius.engine.plane;

import org.eclipse.jdt.annotation.NonNullByDefault;
