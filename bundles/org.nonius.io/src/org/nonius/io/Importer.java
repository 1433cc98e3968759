package org.nonius.io;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Options;
import org.nonius.model.storage.InputException;

/** Reads one file format. Registered with the extension point {@code org.nonius.io.importers}. */
public interface Importer {
    /** Every option that the importer reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Whether the content is of this format. It should look at {@link Source#head} alone. */
    boolean recognises(Source source);

    /**
     * Reads the whole file. Whatever it cannot use is refused or named in a finding, never passed over in silence.
     *
     * @throws InputException naming the line
     */
    Contents read(Source source, Options options, IProgressMonitor monitor) throws InputException, IOException;
}
