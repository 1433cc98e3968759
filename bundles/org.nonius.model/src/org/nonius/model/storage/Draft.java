package org.nonius.model.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The hidden file that takes the place of another once it is whole. Closing it removes what was not committed. */
final class Draft implements AutoCloseable {
    private static final String PATTERN = ".nonius-*.tmp";
    /** A draft that has not been written to for so long was left by a killed process. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // For Ctrl-C.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> OPEN.forEach(draft -> draft.toFile().delete())));
    }

    private final Path target;
    private final Path draft;
    private final boolean exists;
    /** A device or pipe must not be replaced by a file. */
    private final boolean direct;

    Draft(Path file) throws IOException {
        exists = Files.exists(file);
        direct = exists && !Files.isRegularFile(file);
        target = exists && !direct ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        draft = target.resolveSibling(PATTERN.replace("*", Long.toHexString(new Random().nextLong())));
    }

    void write(AtomicFile.Content content) throws IOException {
        if (direct) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                content.writeTo(out);
            }
            return;
        }
        removeAbandoned();
        OPEN.add(draft);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    void commit() throws IOException {
        if (!direct) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() {
        draft.toFile().delete();
        OPEN.remove(draft);
    }

    private void removeAbandoned() {
        long before = System.currentTimeMillis() - ABANDONED.toMillis();
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(target.getParent(), PATTERN)) {
            for (Path old : drafts) {
                if (old.toFile().lastModified() < before) {
                    old.toFile().delete();
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder can be writable and yet not listable; the drafts then stay.
            return;
        }
    }
}
