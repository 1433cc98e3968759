/** The Triumphator P-Duplex calculating machine, digit for digit, and Morpurgo's way of intersecting two rays on it. */
@NonNullByDefault
package org.nonius.duplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
