/** STAR*NET data files. */
@NonNullByDefault
package org.nonius.io.exchange.starnet;

import org.eclipse.jdt.annotation.NonNullByDefault;
