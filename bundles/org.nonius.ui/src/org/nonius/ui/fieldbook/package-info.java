/** The field book editor. */
@NonNullByDefault({})
package org.nonius.ui.fieldbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
