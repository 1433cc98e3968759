/** Findings, and the validation that yields them. */
@NonNullByDefault
package org.nonius.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
