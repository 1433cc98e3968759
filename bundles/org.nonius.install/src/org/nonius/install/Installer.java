package org.nonius.install;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonius.model.storage.AtomicFile;
import org.nonius.model.storage.InputException;

/** The extensions of a product: jars in the folders that its launcher names. A change holds from the next start. */
public final class Installer {
    /**
     * An installed extension.
     *
     * @param provides what it adds, such as "engine crandall"
     * @param problem why it does not work; empty if nothing is known against it
     */
    public record Installed(String name, String version, Path file, List<String> provides, String problem) {}

    private final List<Path> folders;

    /** New extensions go into the first folder that can be written. */
    public Installer(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    public static Installer ofProduct() throws InstallException {
        String folders = System.getProperty("nonius.extensions", "");
        if (folders.isEmpty()) {
            throw new InstallException("Extensions are loaded by the nonius launcher, and this run did not use it.");
        }
        return new Installer(folders.lines().map(Path::of).toList());
    }

    public List<Installed> installed() {
        Fitness fitness = new Fitness(readable());
        List<Installed> all = new ArrayList<>();
        for (Path file : files()) {
            try {
                BundleJar jar = new BundleJar(file);
                all.add(describe(
                        jar,
                        file,
                        fitness.problem(jar).map(problem -> "it " + problem).orElse("")));
            } catch (InstallException damaged) {
                all.add(new Installed(file.getFileName().toString(), "", file, List.of(), damaged.getMessage()));
            }
        }
        return all;
    }

    /** Installs all or none. A bundle of the same name is replaced. */
    public List<Installed> install(List<Path> files) throws InstallException {
        Map<String, BundleJar> jars = new LinkedHashMap<>();
        for (Path file : files) {
            BundleJar jar = new BundleJar(file);
            if (jars.put(jar.name(), jar) != null) {
                throw jar.refusal("the bundle " + jar.name() + " is given twice");
            }
        }
        List<BundleJar> before = readable();
        List<BundleJar> replaced =
                before.stream().filter(old -> jars.containsKey(old.name())).toList();
        List<BundleJar> after = Stream.concat(
                        before.stream().filter(old -> !replaced.contains(old)), jars.values().stream())
                .toList();
        Fitness fitness = new Fitness(after);
        for (BundleJar jar : jars.values()) {
            Optional<String> problem = fitness.problem(jar);
            if (problem.isPresent()) {
                throw jar.refusal("it " + problem.get());
            }
        }
        checkRemoval(replaced.stream().map(old -> old.file).toList(), before, after);
        List<Installed> done = copy(jars.values(), writableFolder());
        for (BundleJar old : replaced) {
            if (done.stream().noneMatch(installed -> installed.file().equals(old.file))) {
                delete(old.file);
            }
        }
        return done;
    }

    /** Each is the name of a bundle, or the jar that it was installed from. It removes all or none. */
    public List<Installed> uninstall(List<String> names) throws InstallException {
        List<Installed> all = installed();
        Set<Installed> leaving = new LinkedHashSet<>();
        for (String given : names) {
            String name = new File(given).isFile()
                            && all.stream().noneMatch(each -> each.name().equals(given))
                    ? new BundleJar(Path.of(given)).name()
                    : given;
            List<Installed> found =
                    all.stream().filter(each -> each.name().equals(name)).toList();
            if (found.isEmpty()) {
                throw new InstallException(name + " is not installed. "
                        + (all.isEmpty()
                                ? "No extension is."
                                : "Installed: "
                                        + all.stream().map(Installed::name).collect(Collectors.joining(", ")) + "."));
            }
            leaving.addAll(found);
        }
        List<Path> files = leaving.stream().map(Installed::file).toList();
        List<BundleJar> before = readable();
        checkRemoval(
                files,
                before,
                before.stream().filter(jar -> !files.contains(jar.file)).toList());
        for (Path file : files) {
            delete(file);
        }
        return List.copyOf(leaving);
    }

    private static void checkRemoval(List<Path> files, List<BundleJar> before, List<BundleJar> after)
            throws InstallException {
        for (Path file : files) {
            if (!Files.isWritable(file.getParent())) {
                throw new InstallException("cannot remove " + file + ": its folder is read-only");
            }
        }
        Fitness now = new Fitness(before);
        Fitness then = new Fitness(after);
        for (BundleJar jar : after) {
            if (before.contains(jar)
                    && now.problem(jar).isEmpty()
                    && then.problem(jar).isPresent()) {
                throw new InstallException("That would break " + jar.name() + ", which then "
                        + then.problem(jar).get() + ". Uninstall it first.");
            }
        }
    }

    private static List<Installed> copy(Collection<BundleJar> jars, Path folder) throws InstallException {
        Map<Path, AtomicFile.Content> copies = new LinkedHashMap<>();
        List<Installed> done = new ArrayList<>();
        for (BundleJar jar : jars) {
            Path target = folder.resolve(jar.name() + ".jar");
            copies.put(target, out -> Files.copy(jar.file, out));
            done.add(describe(jar, target, ""));
        }
        try {
            AtomicFile.writeAll(copies);
        } catch (IOException problem) {
            throw new InstallException("cannot write to " + folder + ": " + InputException.reason(problem));
        }
        return done;
    }

    private static void delete(Path file) throws InstallException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException problem) {
            throw new InstallException("cannot remove " + file + ": " + InputException.reason(problem));
        }
    }

    private static Installed describe(BundleJar jar, Path file, String problem) {
        List<String> provides = jar.contributions.stream()
                .map(contribution -> contribution.kind() + " " + contribution.id())
                .toList();
        return new Installed(jar.name(), jar.manifest.getVersion().toString(), file, provides, problem);
    }

    private Path writableFolder() throws InstallException {
        for (Path folder : folders) {
            folder.toFile().mkdirs();
            if (Files.isDirectory(folder) && Files.isWritable(folder)) {
                return folder;
            }
        }
        throw new InstallException(
                "There is no folder to install into; tried " + folders + ". Name one in NONIUS_EXTENSIONS.");
    }

    private List<Path> files() {
        return folders.stream()
                .flatMap(folder -> Stream.ofNullable(folder.toFile().list())
                        .flatMap(Stream::of)
                        .sorted()
                        .map(folder::resolve))
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
    }

    private List<BundleJar> readable() {
        return files().stream().flatMap(Installer::ifReadable).toList();
    }

    private static Stream<BundleJar> ifReadable(Path file) {
        try {
            return Stream.of(new BundleJar(file));
        } catch (InstallException damaged) {
            return Stream.empty();
        }
    }
}
