package org.nonius.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes bundles to install. */
public final class Jars {
    private Jars() {}

    /** Each further header ends with a line feed. The entry, if there is one, is a name and a text. */
    public static Path bundle(Path file, String name, String headers, String... entry) throws IOException {
        String manifest =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers;
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(file),
                new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
            if (entry.length > 0) {
                out.putNextEntry(new JarEntry(entry[0]));
                out.write(entry[1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
