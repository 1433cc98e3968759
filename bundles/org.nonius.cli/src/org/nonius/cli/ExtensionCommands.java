package org.nonius.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.nonius.install.InstallException;
import org.nonius.install.Installer;
import org.nonius.io.text.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The commands that add, remove and list the bundles of others. */
final class ExtensionCommands {
    private ExtensionCommands() {}

    /** Copies bundles into the product. */
    @Command(
            name = "install",
            description = "Add an extension. It runs with your rights, so install only what you trust.")
    static final class Install implements Callable<Integer> {
        private final Console console;

        @Parameters(arity = "1..*", paramLabel = "BUNDLE.jar", description = "An OSGi bundle, and any that it needs.")
        private List<Path> jars = new ArrayList<>();

        Install(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws InstallException {
            Installer.ofProduct().install(jars).forEach(installed -> print(console, "Installed ", installed));
            return 0;
        }
    }

    /** Removes installed bundles. */
    @Command(name = "uninstall", description = "Remove an extension.")
    static final class Uninstall implements Callable<Integer> {
        private final Console console;

        @Parameters(
                arity = "1..*",
                paramLabel = "BUNDLE",
                description = "Its name as nonius extensions lists it, or its jar.")
        private List<String> names = new ArrayList<>();

        Uninstall(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws InstallException {
            Installer.ofProduct()
                    .uninstall(names)
                    .forEach(removed -> console.outText.println(TextPage.printable("Removed " + removed.name())));
            return 0;
        }
    }

    /** Lists installed bundles. */
    @Command(name = "extensions", description = "List the installed extensions.")
    static final class Listing implements Callable<Integer> {
        private final Console console;

        Listing(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws InstallException {
            List<Installer.Installed> all = Installer.ofProduct().installed();
            all.forEach(installed -> print(console, "", installed));
            if (all.isEmpty()) {
                console.outText.println("No extension is installed.");
            }
            return 0;
        }
    }

    private static void print(Console console, String verb, Installer.Installed installed) {
        List<String> lines = new ArrayList<>(List.of(verb + installed.name() + " " + installed.version()));
        installed.provides().forEach(contribution -> lines.add("  " + contribution));
        lines.add("  in " + installed.file().getParent());
        if (!installed.problem().isEmpty()) {
            lines.add("  does not work: " + installed.problem());
        }
        lines.forEach(line -> console.outText.println(TextPage.printable(line)));
    }
}
