/** Sparse symmetric systems: ordering, Cholesky factorisation with rank detection, and the selected inverse. */
@NonNullByDefault
package org.nonius.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
