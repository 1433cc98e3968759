package org.nonius.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One run of Equinox with one application. The user's arguments go to the application, never to the platform. */
final class Framework {
    private static final String SYSTEM_BUNDLE = "org.eclipse.osgi";
    /** It would install the product's list again, and remove the extensions. */
    private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";
    /** Declarative services would wake the user interface's bundles, which a command does not need. */
    private static final Set<String> STARTED_FOR_COMMANDS =
            Set.of("org.eclipse.equinox.common", "org.eclipse.core.runtime");

    private final Product product;
    private boolean readOnly;
    private final Map<String, String> properties = new HashMap<>();

    private Framework(Product product, Path configuration, Predicate<String> mayStart) {
        this.product = product;
        StringJoiner bundles = new StringJoiner(",");
        for (Product.Bundle bundle : product.bundles) {
            if (bundle.name().equals(SYSTEM_BUNDLE)) {
                properties.put("osgi.framework", location(bundle.jar()));
            } else if (!bundle.name().equals(CONFIGURATOR)) {
                boolean started = bundle.started() && mayStart.test(bundle.name());
                bundles.add("reference:file:" + product.home.resolve("plugins").relativize(bundle.jar()) + "@"
                        + bundle.startLevel() + (started ? ":start" : ""));
            }
        }
        // Without "reference:" the framework works on a copy, so a jar can be uninstalled while in use.
        product.extensions.forEach(
                jar -> bundles.add(jar.toUri().toASCIIString().replace(",", "%2C") + "@4"));
        properties.put("osgi.bundles", bundles.toString());
        properties.put("osgi.syspath", product.home.resolve("plugins").toString());
        properties.put("osgi.install.area", location(product.home) + "/");
        properties.put("osgi.configuration.area", location(configuration) + "/");
        properties.put("osgi.configuration.cascaded", "false");
        System.setProperty(
                "nonius.extensions",
                product.extensionFolders.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    static Framework commandLine(Product product, Path configuration, boolean readOnly) {
        Framework framework = new Framework(product, configuration, STARTED_FOR_COMMANDS::contains);
        framework.properties.put("eclipse.application", "org.nonius.cli.application");
        framework.properties.put("eclipse.log.enabled", "false");
        framework.properties.put("osgi.instance.area", "@none");
        framework.properties.put("osgi.configuration.area.readOnly", Boolean.toString(readOnly));
        framework.readOnly = readOnly;
        return framework;
    }

    static Framework workbench(Product product, Path configuration, Path workspace) {
        Framework framework = new Framework(product, configuration, name -> true);
        framework.properties.put("eclipse.product", "org.nonius.rcp.product");
        framework.properties.put("osgi.instance.area", location(workspace) + "/");
        return framework;
    }

    /** Returns the application's exit code. */
    int run(String[] arguments) throws IOException {
        Path jar = product.bundles.stream()
                .filter(bundle -> bundle.name().equals(SYSTEM_BUNDLE))
                .findFirst()
                .orElseThrow(() -> new IOException("the installation lacks " + SYSTEM_BUNDLE))
                .jar();
        // The platform's own bundles read some of these from the system.
        properties.forEach(System::setProperty);
        try {
            Class<?> starter = new FrameworkLoader(jar).loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter");
            try {
                starter.getMethod("startup", String[].class, Runnable.class).invoke(null, new String[0], null);
                Object status = starter.getMethod("run", Object.class).invoke(null, (Object) arguments);
                return status instanceof Integer code ? code : 0;
            } finally {
                // Only an extension, or a configuration that is written, has anything to put away.
                if (!readOnly || !product.extensions.isEmpty()) {
                    starter.getMethod("shutdown").invoke(null);
                }
            }
        } catch (ReflectiveOperationException failure) {
            throw new IOException(Objects.toString(failure.getCause(), failure.toString()), failure);
        }
    }

    /** Equinox takes its locations unencoded. */
    private static String location(Path path) {
        return "file:" + path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }
}
