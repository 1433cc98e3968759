/** The tests that every engine should pass, for its author to inherit. */
@NonNullByDefault
package org.nonius.engine.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
