/** The plan of a network, with its tools. */
@NonNullByDefault({})
package org.nonius.ui.diagram.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
