/** Uniform access to the models, and their values as the user sees them. */
@NonNullByDefault
package org.nonius.model.query;

import org.eclipse.jdt.annotation.NonNullByDefault;
