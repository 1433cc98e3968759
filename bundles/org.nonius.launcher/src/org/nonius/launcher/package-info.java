/** Starts the product. It runs outside OSGi, on the JDK alone. */
@NonNullByDefault
package org.nonius.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
