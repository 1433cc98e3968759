package org.nonius.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Options;
import org.nonius.model.check.Finding;

/** Writes one file format or report. Registered with the extension point {@code org.nonius.io.exporters}. */
public interface Exporter {
    /** What an exporter needs in its contents. */
    enum Needs {
        NETWORK,
        FIELD_BOOK,
        /** A network and the result of adjusting it. */
        RESULT
    }

    Needs needs();

    /** Every option that the exporter reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Writes to a stream, and leaves it flushed and open.
     *
     * @return a warning for each kind of thing that the format cannot hold
     */
    List<Finding> write(Contents contents, Options options, OutputStream out, IProgressMonitor monitor)
            throws IOException;
}
