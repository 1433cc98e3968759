/** Supplied to GEF 3.2 alone, as a fragment of it. */
@NonNullByDefault({})
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
