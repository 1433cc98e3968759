package org.nonius.model.storage;

import java.io.IOException;
import java.io.InputStream;
import org.nonius.model.check.Location;

/** Bounds on input, far above a job of a million points. They are tested in little memory, before a parser runs. */
public final class Limits {
    /** Of any input. */
    public static final long FILE_BYTES = 16_000_000_000L;
    /** In a format other than XML. */
    public static final int LINE_BYTES = 1_000_000;
    /** From one tag of XML to the next; its lines may be of any length. */
    public static final int XML_PIECE_BYTES = 50_000_000;

    /** Of elements within each other. */
    public static final int XML_DEPTH = 100;

    private Limits() {}

    /** Refuses more than {@link #FILE_BYTES}, calling the file by the given name. */
    public static void checkSize(long bytes, String name) throws InputException {
        if (bytes > FILE_BYTES) {
            throw new InputException(
                    new Location(name, 0), "the file is larger than " + FILE_BYTES / 1_000_000_000 + " GB, the limit");
        }
    }

    /** Reads to the end, or to the first line or piece of XML that is too long. */
    public static void checkLines(InputStream in, boolean isXml, String name) throws InputException, IOException {
        byte[] buffer = new byte[1 << 16];
        int limit = isXml ? XML_PIECE_BYTES : LINE_BYTES;
        int line = 1;
        int startLine = 1;
        int length = 0;
        byte previous = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                byte next = buffer[i];
                boolean endsLine = next == '\r' || next == '\n';
                line += endsLine && !(next == '\n' && previous == '\r') ? 1 : 0;
                // UTF-16 has zeros between the two.
                previous = next == 0 ? previous : next;
                if (isXml ? next == '<' : endsLine) {
                    length = 0;
                    startLine = line;
                } else if (++length > limit) {
                    throw new InputException(
                            new Location(name, startLine),
                            (isXml ? "a tag or text" : "the line") + " is longer than " + limit / 1_000_000
                                    + " MB, the limit");
                }
            }
        }
    }
}
