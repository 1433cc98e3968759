package org.nonius.install;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.osgi.container.ModuleRevisionBuilder.GenericInfo;
import org.osgi.framework.Bundle;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;

/** Whether a bundle will work in the product after the next start. */
final class Fitness {
    /** The product's own. */
    private final List<Bundle> builtIn;

    private final Collection<BundleJar> extensions;

    /** Takes all extensions that will be there. */
    Fitness(Collection<BundleJar> extensions) {
        this.extensions = extensions;
        // The launcher installs an extension from its file, and a bundle of the product by reference.
        builtIn = Stream.of(FrameworkUtil.getBundle(Platform.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> !bundle.getLocation().startsWith("initial@file:"))
                .toList();
    }

    /** What stands in its way, to follow "it". */
    Optional<String> problem(BundleJar jar) {
        if (builtIn.stream().anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
            return Optional.of("would replace " + jar.name() + ", which is part of Nonius");
        }
        if (jar.release() > Runtime.version().feature()) {
            return Optional.of("needs Java " + jar.release() + ", and this is Java "
                    + Runtime.version().feature());
        }
        List<String> missing = jar.manifest.getRequirements().stream()
                .filter(requirement -> isMandatory(requirement) && !isMet(requirement))
                .map(Fitness::describe)
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of("needs what is not installed: " + String.join("; ", missing));
        }
        return jar.contributions.stream()
                .flatMap(contribution -> owner(contribution, jar)
                        .map(owner -> "brings the " + contribution.kind() + " \"" + contribution.id() + "\", which "
                                + owner + " has already"))
                .findFirst();
    }

    private Stream<String> owner(BundleJar.Contribution wanted, BundleJar asker) {
        Stream<String> inProduct = Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(wanted.point()))
                .filter(element -> wanted.id().equals(element.getAttribute("id")))
                .map(element -> element.getContributor().getName())
                .filter(name -> builtIn.stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName())));
        return Stream.concat(
                inProduct,
                extensions.stream()
                        .filter(other -> !other.name().equals(asker.name()) && other.contributions.contains(wanted))
                        .map(BundleJar::name));
    }

    private static boolean isMandatory(GenericInfo requirement) {
        return requirement
                        .getDirectives()
                        .getOrDefault("resolution", "mandatory")
                        .equals("mandatory")
                && requirement
                        .getDirectives()
                        .getOrDefault("effective", "resolve")
                        .equals("resolve");
    }

    private boolean isMet(GenericInfo requirement) {
        String namespace = requirement.getNamespace();
        Stream<Map<String, Object>> offers = Stream.concat(
                builtIn.stream()
                        .flatMap(bundle -> bundle.adapt(BundleRevision.class).getCapabilities(namespace).stream())
                        .map(capability -> capability.getAttributes()),
                extensions.stream()
                        .flatMap(jar -> jar.manifest.getCapabilities().stream())
                        .filter(capability -> capability.getNamespace().equals(namespace))
                        .map(GenericInfo::getAttributes));
        try {
            Filter filter =
                    FrameworkUtil.createFilter(requirement.getDirectives().getOrDefault("filter", "(!(none=*))"));
            return offers.anyMatch(filter::matches);
        } catch (InvalidSyntaxException faulty) {
            return false;
        }
    }

    /** From a filter such as (&amp;(osgi.wiring.bundle=a)(bundle-version>=1)(!(bundle-version>=2))). */
    private static String describe(GenericInfo requirement) {
        return requirement
                .getDirectives()
                .getOrDefault("filter", requirement.getNamespace())
                .replaceAll("\\(!\\((?:bundle-)?version>=", " below ")
                .replaceAll("(?:bundle-)?version>=", " from ")
                .replaceAll("osgi\\.(?:wiring\\.)?(\\w+)=", "$1 ")
                .replaceAll("[()&\\s]+", " ")
                .strip();
    }
}
