/** Finding blunders and their causes, variance components, and the design of a network. */
@NonNullByDefault
package org.nonius.engine.network.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
