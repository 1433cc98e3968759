/** Typed options of engines, importers and exporters, and the default accuracies that engines share. */
@NonNullByDefault
package org.nonius.engine.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
