package org.nonius.model.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes a file beside its place and renames it there, so that readers see the old content or the new, never a part.
 */
public final class AtomicFile {
    /** Writes the content and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Keeps the permissions of an existing file, and writes through a link to it. */
    public static void write(Path file, Content content) throws IOException {
        try (Draft draft = new Draft(file)) {
            draft.write(content);
            draft.commit();
        }
    }

    /**
     * Replaces none of the files until all contents are on the disk.
     *
     * @throws FileSystemException naming the file that failed
     */
    public static void writeAll(Map<Path, Content> contents) throws IOException {
        Map<Path, Draft> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, Content> entry : contents.entrySet()) {
                current = entry.getKey();
                drafts.put(current, new Draft(current));
                drafts.get(current).write(entry.getValue());
            }
            for (Map.Entry<Path, Draft> entry : drafts.entrySet()) {
                current = entry.getKey();
                entry.getValue().commit();
            }
        } catch (IOException problem) {
            IOException named = new FileSystemException(current.toString(), null, InputException.reason(problem));
            named.initCause(problem);
            throw named;
        } finally {
            drafts.values().forEach(Draft::close);
        }
    }
}
