/**
 * The classical traverse engines. Each spreads the angular misclosure evenly; they differ in how they close the
 * coordinates.
 */
@NonNullByDefault
package org.nonius.engine.traverse;

import org.eclipse.jdt.annotation.NonNullByDefault;
