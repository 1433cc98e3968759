/** Immutable results. No number in them is NaN or infinite: what does not apply is absent. */
@NonNullByDefault
package org.nonius.engine.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
