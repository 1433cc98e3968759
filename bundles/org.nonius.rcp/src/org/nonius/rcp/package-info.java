/** The desktop application and its branding. */
@NonNullByDefault({})
package org.nonius.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
