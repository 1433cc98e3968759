/** LandXML 1.2, and what earlier versions share with it. */
@NonNullByDefault
package org.nonius.io.exchange.landxml;

import org.eclipse.jdt.annotation.NonNullByDefault;
