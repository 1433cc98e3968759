/** The checks behind an assessment, and the built-in rule sets. */
@NonNullByDefault
package org.nonius.cadastre.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
