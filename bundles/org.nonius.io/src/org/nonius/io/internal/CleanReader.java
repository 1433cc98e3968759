package org.nonius.io.internal;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Drops what serial transfers and old editors leave in text: byte-order marks, STX, ETX and Ctrl-Z. */
@NonNullByDefault({})
public final class CleanReader extends Reader {
    private final Reader in;

    public CleanReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
            int read = in.read(buffer, offset, length);
            if (read < 0) {
                return read;
            }
            for (int i = offset; i < offset + read; i++) {
                char c = buffer[i];
                if (c != '\uFEFF' && c != 0x02 && c != 0x03 && c != 0x1A) {
                    buffer[offset + kept++] = c;
                }
            }
        }
        return kept;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
