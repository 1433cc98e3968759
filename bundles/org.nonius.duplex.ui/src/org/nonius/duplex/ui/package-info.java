/** The P-Duplex view: a machine to work by hand, and the replay of an intersection on it. */
@NonNullByDefault({})
package org.nonius.duplex.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
