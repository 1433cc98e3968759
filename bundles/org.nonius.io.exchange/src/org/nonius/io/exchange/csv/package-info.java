/** Lists as spreadsheets save them. */
@NonNullByDefault
package org.nonius.io.exchange.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
