/** GNU Gama's XML for local networks, in and out. */
@NonNullByDefault
package org.nonius.io.gama;

import org.eclipse.jdt.annotation.NonNullByDefault;
