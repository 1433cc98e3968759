package org.nonius.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engines;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Summary;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Finding;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Link;
import org.nonius.model.network.LinkKind;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;
import org.nonius.reduction.Reduction;

/** Draws the files that a network links into it, so that an engine sees one whole network. */
public final class Links {
    private Links() {}

    /** The file that a link of this network file leads to. */
    public static Path target(Path networkFile, Link link) {
        return networkFile.resolveSibling(Objects.toString(link.getPath(), "")).normalize();
    }

    /**
     * Replaces the links by what they give. It changes the network, so pass a copy of one that is being edited.
     *
     * <p>A field book gives observations. A control network is adjusted first, and gives its result to each fixed or
     * weighted point that has no values of its own, and to each name that is observed but not listed.
     *
     * @throws ComputationException if a linked file cannot be read or adjusted, or the links form a circle
     */
    public static List<Finding> resolve(Network network, Path file, IProgressMonitor monitor)
            throws ComputationException {
        return resolve(network, file, List.of(), monitor);
    }

    private static List<Finding> resolve(Network network, Path file, List<Path> users, IProgressMonitor monitor)
            throws ComputationException {
        List<Path> chain = Stream.concat(
                        users.stream(), Stream.of(file.toAbsolutePath().normalize()))
                .toList();
        List<Finding> findings = new ArrayList<>();
        Map<String, PointResult> control = new HashMap<>();
        List<FieldBook> books = new ArrayList<>();
        for (Link link : network.getLinks()) {
            try {
                Path target = target(file, link);
                if (chain.contains(target.toAbsolutePath().normalize())) {
                    throw broken(link, "the links form a circle");
                }
                Contents contents = Formats.read(target, monitor);
                findings.addAll(contents.findings());
                if (link.getKind() == LinkKind.FIELD_BOOK) {
                    books.add(contents.fieldBook().orElseThrow(() -> broken(link, "it is not a field book")));
                } else {
                    adjust(link, contents, target, chain, monitor)
                            .points()
                            .forEach(point -> control.putIfAbsent(point.name(), point));
                }
            } catch (InputException | OptionException | InvalidPathException unreadable) {
                throw broken(link, unreadable.getMessage());
            }
        }
        Set<String> observed = new LinkedHashSet<>();
        if (!control.isEmpty()) {
            Observations.all(network).forEach(observation -> observed.addAll(Observations.pointNames(observation)));
            books.stream().flatMap(book -> book.getStations().stream()).forEach(station -> {
                observed.add(station.getName());
                station.getRounds()
                        .forEach(round -> round.getReadings().forEach(reading -> observed.add(reading.getTarget())));
            });
        }
        takeControl(network, control, observed);
        books.forEach(book -> findings.addAll(Reduction.addTo(network, book)));
        network.getLinks().clear();
        return findings;
    }

    private static Result adjust(Link link, Contents contents, Path file, List<Path> chain, IProgressMonitor monitor)
            throws ComputationException, OptionException {
        Network network = contents.network().orElseThrow(() -> broken(link, "it is not a network"));
        try {
            resolve(network, file, chain, monitor);
            if (!Observations.all(network).isEmpty()) {
                return Engines.run(Engines.chosenBy(network), network, Map.of(), monitor);
            }
        } catch (ComputationException nothing) {
            throw broken(link, nothing.getMessage());
        }
        // A plain list of control has nothing to adjust.
        Result.Builder list = Result.builder();
        for (Point point : network.getPoints()) {
            PointResult.Builder values = PointResult.builder(Objects.toString(point.getName(), ""));
            if (point.getPlanRole() == Role.FIXED && point.getNorth() != null && point.getEast() != null) {
                values.position(Role.FIXED, new PlaneVector(point.getNorth(), point.getEast()));
            }
            list.add((point.getHeightRole() == Role.FIXED && point.getHeight() != null
                            ? values.height(Role.FIXED, point.getHeight())
                            : values)
                    .build());
        }
        return list.build(Summary.of(0, 0, 0));
    }

    private static void takeControl(Network network, Map<String, PointResult> control, Set<String> observed) {
        network.getPoints().forEach(point -> observed.remove(point.getName()));
        for (String name : observed) {
            if (control.containsKey(name)) {
                Point point = NetworkFactory.eINSTANCE.createPoint();
                point.setName(name);
                point.setPlanRole(control.get(name).position().isPresent() ? Role.FIXED : Role.NONE);
                point.setHeightRole(control.get(name).height().isPresent() ? Role.FIXED : Role.NONE);
                network.getPoints().add(point);
            }
        }
        for (Point point : network.getPoints()) {
            PointResult given = control.get(point.getName());
            if (given != null && isHeld(point.getPlanRole()) && point.getNorth() == null) {
                given.position().ifPresent(position -> {
                    point.setNorth(position.north());
                    point.setEast(position.east());
                });
            }
            if (given != null && isHeld(point.getHeightRole()) && point.getHeight() == null) {
                given.height().ifPresent(point::setHeight);
            }
        }
    }

    private static boolean isHeld(Role role) {
        return role == Role.FIXED || role == Role.WEIGHTED;
    }

    private static ComputationException broken(Link link, String why) {
        return new ComputationException(Finding.error(
                        "broken-link",
                        "The linked file " + link.getPath() + " cannot be used: " + why
                                + (why.endsWith(".") ? "" : "."))
                .about(link));
    }
}
