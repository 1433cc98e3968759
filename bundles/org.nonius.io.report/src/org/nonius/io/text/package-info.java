/** Sets sheets and paragraphs in fixed-width text. */
@NonNullByDefault
package org.nonius.io.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
