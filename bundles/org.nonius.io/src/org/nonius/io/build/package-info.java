/** What the built-in importers share: reading lines, and putting networks and field books together. */
@NonNullByDefault
package org.nonius.io.build;

import org.eclipse.jdt.annotation.NonNullByDefault;
