/** Streaming XML for the built-in formats. */
@NonNullByDefault
package org.nonius.io.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
