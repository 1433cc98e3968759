package org.nonius.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What makes a start quick: the resolved bundles, the extension registry and Java's archive of classes. A rehearsal in
 * a process of its own makes them in a draft folder, which is renamed when whole and then only read. So any number of
 * commands can start at once. Deleting the cache loses nothing.
 */
final class StartCache {
    /** The system property that marks a rehearsal, and names the folder that it fills. */
    static final String REHEARSAL = "nonius.rehearsal";
    /** The scripts pass this file in the cache to Java. */
    private static final String CLASSES = "classes.jsa";

    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final Duration LONGEST_REHEARSAL = Duration.ofMinutes(1);

    private final Product product;
    /** One for each installed product. The script names it, since Java must be told before it starts. */
    private final Optional<Path> folder;

    StartCache(Product product) {
        this.product = product;
        folder = Optional.ofNullable(System.getProperty("nonius.cache"))
                .map(Path::of)
                .filter(Folders::create);
    }

    static boolean isFilled(Path area) {
        return Files.isDirectory(area.resolve("org.eclipse.core.runtime"));
    }

    /** A configuration area to be read only; empty if none can be kept. */
    Optional<Path> commandLine() throws InterruptedException {
        Optional<Path> area = area("commands");
        if (area.isPresent() && !Files.isDirectory(area.get())) {
            rehearse(area.get());
        }
        return area.filter(Files::isDirectory);
    }

    /** A configuration area that workbenches share, under the platform's own locks. */
    Optional<Path> workbench() {
        return area("workbench").filter(Folders::create);
    }

    private Optional<Path> area(String use) {
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        Path area = folder.get().resolve(use + "-" + product.fingerprint());
        long now = System.currentTimeMillis();
        folder.get().toFile().setLastModified(now);
        if (!area.toFile().setLastModified(now)) {
            Stream.concat(
                            Folders.list(folder.get()).stream(),
                            Folders.list(folder.get().getParent()).stream())
                    .filter(old -> old.getFileName().toString().matches("(commands|workbench|draft|product)-.*"))
                    .filter(old -> now - old.toFile().lastModified() > KEPT_UNUSED.toMillis())
                    .forEach(Folders::delete);
        }
        return Optional.of(area);
    }

    private void rehearse(Path area) throws InterruptedException {
        Path draft = area.resolveSibling("draft-" + UUID.randomUUID());
        try {
            if (Folders.create(draft) && fill(draft)) {
                // Windows does not replace an archive that is in use, and the old one still serves.
                draft.resolve(CLASSES).toFile().setWritable(true);
                draft.resolve(CLASSES)
                        .toFile()
                        .renameTo(area.resolveSibling(CLASSES).toFile());
                draft.toFile().renameTo(area.toFile());
            }
        } finally {
            Folders.delete(draft);
        }
    }

    /** The first run resolves the bundles. The second starts as later commands will, and archives what it loads. */
    private boolean fill(Path draft) throws InterruptedException {
        if (!run(draft, List.of()) || !isFilled(draft)) {
            return false;
        }
        Path java = Path.of(System.getProperty("java.home"));
        // Our archive builds on that of the runtime, which not every one has.
        if (Stream.of("lib", "bin").anyMatch(part -> Files.exists(java.resolve(part + "/server/classes.jsa")))
                && !run(draft, List.of("-XX:ArchiveClassesAtExit=" + draft.resolve(CLASSES)))) {
            Folders.delete(draft.resolve(CLASSES));
        }
        return true;
    }

    /** Returns whether it came to its end. */
    private boolean run(Path draft, List<String> furtherOptions) throws InterruptedException {
        List<String> options = new ArrayList<>(furtherOptions);
        options.addAll(List.of("-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1", "-D" + REHEARSAL + "=" + draft));
        String example = product.home.resolve("examples/village.gkf").toString();
        String json = draft.resolve("rehearsal.json").toString();
        try {
            Process process = product.process(options, List.of("adjust", example, "--json", json, "--report", "-"))
                    .redirectErrorStream(true)
                    .redirectOutput(draft.resolve("rehearsal.log").toFile())
                    .start();
            boolean ended = process.waitFor(LONGEST_REHEARSAL.toSeconds(), TimeUnit.SECONDS);
            process.destroyForcibly();
            // Without the example it ends with 2, and has done nearly as much.
            return ended && (process.exitValue() == 0 || process.exitValue() == 2);
        } catch (IOException noProcess) {
            return false;
        }
    }
}
