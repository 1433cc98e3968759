/** An engine and an exporter, written against the public API of Nonius alone. */
@NonNullByDefault
package com.example.crandall;

import org.eclipse.jdt.annotation.NonNullByDefault;
