/** Importers for the files of total stations, levels and data collectors. */
@NonNullByDefault
package org.nonius.io.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
