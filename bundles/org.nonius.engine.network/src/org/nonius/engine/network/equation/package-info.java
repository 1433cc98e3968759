/** The observation equations and their parameters, copied out of the model once. */
@NonNullByDefault
package org.nonius.engine.network.equation;

import org.eclipse.jdt.annotation.NonNullByDefault;
