/** The linear algebra of one iteration: unknowns, weights, normal equations and the datum. */
@NonNullByDefault
package org.nonius.engine.network.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
