package org.nonius.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The installed files: the product's own bundles, and the extensions added to it. */
final class Product {
    /** A line of bundles.info. */
    record Bundle(String name, Path jar, int startLevel, boolean started) {}

    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    final Path home;
    final List<Bundle> bundles = new ArrayList<>();
    /** New extensions go into the first that can be written. */
    final List<Path> extensionFolders;

    final List<Path> extensions = new ArrayList<>();
    private final Path launcher;

    private Product(Path launcher) throws IOException {
        this.launcher = launcher;
        home = launcher.getParent().getParent();
        for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
            String[] fields = line.split(",");
            if (!line.startsWith("#") && fields.length == 5) {
                bundles.add(new Bundle(
                        fields[0], home.resolve(fields[2]), Integer.parseInt(fields[3]), fields[4].equals("true")));
            }
        }
        extensionFolders = Folders.variable("NONIUS_EXTENSIONS")
                .map(chosen -> List.of(chosen.toAbsolutePath()))
                .orElseGet(() ->
                        List.of(home.resolve("extensions"), Folders.userData().resolve("extensions")));
        for (Path folder : extensionFolders) {
            Folders.list(folder).stream()
                    .filter(file -> file.getFileName().toString().endsWith(".jar") && Files.isReadable(file))
                    .forEach(extensions::add);
        }
    }

    /** The product in whose plugins folder this class lies. */
    static Product locate() throws IOException {
        try {
            return new Product(Path.of(Product.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException | NoSuchFileException lost) {
            throw new IOException("the installation is incomplete: " + lost.getMessage(), lost);
        }
    }

    /** Changes whenever a bundle or the Java runtime does. */
    String fingerprint() {
        CRC32 sum = new CRC32();
        StringBuilder facts = new StringBuilder(System.getProperty("java.home")).append(Runtime.version());
        for (Path jar : Stream.concat(bundles.stream().map(Bundle::jar), extensions.stream())
                .toList()) {
            facts.append(jar).append(jar.toFile().length()).append(jar.toFile().lastModified());
        }
        sum.update(facts.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(
                sum.getValue() << 32 | Integer.toUnsignedLong(facts.toString().hashCode()));
    }

    /** Another run of the launcher, with the same Java. */
    ProcessBuilder process(List<String> javaOptions, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(ProcessHandle.current()
                .info()
                .command()
                .orElse(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", launcher.toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }
}
