/** Formats for exchange with other programs. */
@NonNullByDefault
package org.nonius.io.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
