/** The {@code simulations} extension point: views that replay how a point was computed. */
@NonNullByDefault
package org.nonius.ui.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
