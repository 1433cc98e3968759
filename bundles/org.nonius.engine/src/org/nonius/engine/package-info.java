/** The {@code engines} extension point: what an engine implements, and how one is found and run. */
@NonNullByDefault
package org.nonius.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
