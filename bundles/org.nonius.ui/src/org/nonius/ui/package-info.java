/** The survey perspective and its views. */
@NonNullByDefault
package org.nonius.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
