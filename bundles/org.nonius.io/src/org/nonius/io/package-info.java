/** The {@code importers} and {@code exporters} extension points, and reading and writing files through them. */
@NonNullByDefault
package org.nonius.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
