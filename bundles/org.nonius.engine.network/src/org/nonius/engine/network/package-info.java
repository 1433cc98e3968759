/** The {@code least-squares} engine: a Gauss-Markov adjustment of networks in one, two and three dimensions. */
@NonNullByDefault
package org.nonius.engine.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
