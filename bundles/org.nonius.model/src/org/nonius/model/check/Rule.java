package org.nonius.model.check;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.base.Document;

/** One thing that must hold for a document. */
interface Rule<D extends Document> {
    void check(D document, Consumer<Finding> findings);

    static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    /** Whether the value is given, and is zero or less. */
    static boolean notPositive(@Nullable Double value) {
        return value != null && !(value > 0);
    }
}
