/** Cadastral projects in the workspace: their nature, the builder that validates and adjusts, and its markers. */
@NonNullByDefault
package org.nonius.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
