package org.nonius.io.internal;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Streams that report their progress and stop when cancelled, whatever importer or exporter uses them. */
@NonNullByDefault({})
public final class Watched {
    private static final long REPORT_BYTES = 20_000_000;

    private final IProgressMonitor monitor;
    private final String activity;
    private long bytes;

    /** The activity is such as "Reading job.gkf". */
    public Watched(IProgressMonitor monitor, String activity) {
        this.monitor = monitor;
        this.activity = activity;
    }

    public InputStream watch(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return count(in.read(buffer, offset, length));
            }
        };
    }

    /** Closing it leaves the target open. */
    public OutputStream watch(OutputStream target) {
        monitor.subTask(activity);
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                out.write(buffer, offset, count(length));
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    public void checkCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    private int count(int more) {
        checkCancelled();
        if (more > 0 && (bytes + more) / REPORT_BYTES > bytes / REPORT_BYTES) {
            monitor.subTask(activity + ", " + (bytes + more) / 1_000_000 + " MB");
        }
        bytes += Math.max(0, more);
        return more;
    }
}
