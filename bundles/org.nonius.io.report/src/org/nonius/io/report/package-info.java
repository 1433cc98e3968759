/** Results as JSON for programs and as a text report for people. */
@NonNullByDefault
package org.nonius.io.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
