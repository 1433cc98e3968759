/** Loading and saving of networks and field books. */
@NonNullByDefault
package org.nonius.model.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
