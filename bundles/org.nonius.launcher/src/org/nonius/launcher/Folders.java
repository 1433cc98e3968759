package org.nonius.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's folders, and operations on folders that fail without an exception. */
final class Folders {
    private Folders() {}

    static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** HOME wins over the account's entry, as in the shell. */
    static Path home() {
        return variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    }

    /** Where the system wants an application to keep a user's files. */
    static Path userData() {
        if (isMac()) {
            return home().resolve("Library/Application Support/Nonius");
        }
        return variable("APPDATA")
                .map(folder -> folder.resolve("Nonius"))
                .orElse(variable("XDG_DATA_HOME")
                        .orElse(home().resolve(".local/share"))
                        .resolve("nonius"));
    }

    /** Whether the folder exists afterwards and can be written. */
    static boolean create(Path folder) {
        folder.toFile().mkdirs();
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** A new folder that goes when the process ends. */
    static Path temporary() throws IOException {
        Path folder = Files.createTempDirectory("nonius");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        return folder;
    }

    /** By name; empty if it is no folder. */
    static List<Path> list(Path folder) {
        String[] names = folder.toFile().list();
        return names == null
                ? List.of()
                : Stream.of(names).sorted().map(folder::resolve).toList();
    }

    /** As much as it can, and never through a link. */
    static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(Folders::delete);
        }
        path.toFile().delete();
    }

    /** The path in an environment variable; empty if that is unset or empty. */
    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
