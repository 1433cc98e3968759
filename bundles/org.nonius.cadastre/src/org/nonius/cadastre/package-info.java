/** Parcels with their areas, and verdicts against rule sets. */
@NonNullByDefault
package org.nonius.cadastre;

import org.eclipse.jdt.annotation.NonNullByDefault;
