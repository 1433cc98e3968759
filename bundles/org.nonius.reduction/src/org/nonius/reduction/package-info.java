/** From the readings of a field book to the observations of a network. */
@NonNullByDefault
package org.nonius.reduction;

import org.eclipse.jdt.annotation.NonNullByDefault;
