/** A traverse as it was measured: its route, bearings and misclosures. */
@NonNullByDefault
package org.nonius.engine.traverse.course;

import org.eclipse.jdt.annotation.NonNullByDefault;
