package org.nonius.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the launcher scripts run: the workbench for {@code workbench [WORKSPACE]}, and else the command line. It writes
 * nothing into the product, so that may be read-only and shared.
 */
public final class Main {
    private static final int CANNOT_START = 2;
    /** The platform's exit code for a restart. */
    private static final int RESTART = 23;

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        int status;
        try {
            Product product = Product.locate();
            status = isWorkbench(arguments) ? workbench(product, arguments) : command(product, arguments);
        } catch (IOException | InvalidPathException failure) {
            System.err.println("nonius: cannot start: " + failure.getMessage());
            if (List.of(arguments).contains("--debug")) {
                failure.printStackTrace();
            }
            status = CANNOT_START;
        }
        System.exit(status);
    }

    private static boolean isWorkbench(String[] arguments) {
        return arguments.length > 0
                && arguments[0].equals("workbench")
                && (arguments.length == 1 || arguments.length == 2 && !arguments[1].startsWith("-"));
    }

    private static int command(Product product, String[] arguments) throws IOException, InterruptedException {
        String rehearsal = System.getProperty(StartCache.REHEARSAL);
        if (rehearsal != null) {
            Path area = Path.of(rehearsal);
            return Framework.commandLine(product, area, StartCache.isFilled(area))
                    .run(arguments);
        }
        StartCache cache = new StartCache(product);
        Optional<Path> prepared = cache.commandLine();
        if (prepared.isPresent()) {
            try {
                return Framework.commandLine(product, prepared.get(), true).run(arguments);
            } catch (IOException damagedCache) {
                Folders.delete(prepared.get());
            }
        }
        return Framework.commandLine(product, Folders.temporary(), false).run(arguments);
    }

    private static int workbench(Product product, String[] arguments) throws IOException {
        if (System.getProperty("os.name", "").equals("Linux") && !isSet("DISPLAY") && !isSet("WAYLAND_DISPLAY")) {
            throw new IOException("the workbench needs a display, and DISPLAY is not set.");
        }
        Path workspace =
                arguments.length > 1 ? Path.of(arguments[1]) : Folders.home().resolve("nonius-workspace");
        if (!Folders.create(workspace)) {
            throw new IOException("the workspace " + workspace + " is not a folder that you may write to.");
        }
        Optional<Path> cached = new StartCache(product).workbench();
        Path configuration = cached.isPresent() ? cached.get() : Folders.temporary();
        int status = Framework.workbench(product, configuration, workspace).run(new String[0]);
        if (status != RESTART) {
            return status;
        }
        List<String> options =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (Folders.isMac()) {
            options.add("-XstartOnFirstThread");
        }
        product.process(options, List.of(arguments)).inheritIO().start();
        return 0;
    }

    private static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
