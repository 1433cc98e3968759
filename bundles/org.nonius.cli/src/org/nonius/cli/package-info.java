/** The headless application behind the {@code nonius} command. */
@NonNullByDefault
package org.nonius.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
