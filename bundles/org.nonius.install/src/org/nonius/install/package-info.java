/** Adds bundles to an installed product, and removes them. The launcher loads them at the next start. */
@NonNullByDefault
package org.nonius.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
