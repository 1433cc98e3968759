/** Starting values: heights by propagation, positions by growing local frames and joining them to the control. */
@NonNullByDefault
package org.nonius.engine.network.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
