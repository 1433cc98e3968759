package org.nonius.model.check;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** Something was refused or could not be computed. */
    ERROR,
    /** It was computed, and needs a look before it is signed. */
    WARNING,
    /** How the result came about. */
    INFO;

    /** The name in lower case. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
