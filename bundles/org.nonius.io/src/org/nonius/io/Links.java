package org.nonius.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.cadastre.Boundary;
import org.nonius.engine.ComputationException;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.model.check.Finding;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.StaffReading;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.network.Link;
import org.nonius.model.network.LinkKind;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.model.query.Roles;
import org.nonius.model.storage.InputException;

/** Draws the files that a network links into it, so that an engine sees one whole network. */
final class Links {
    final List<FieldBook> books = new ArrayList<>();
    final List<Finding> findings = new ArrayList<>();
    final Set<Path> files = new LinkedHashSet<>();

    private final Map<String, PointResult> control = new HashMap<>();

    /** The chain holds the files that lead to this network, its own last. */
    void read(Network network, List<Path> chain, IProgressMonitor monitor) throws ComputationException {
        for (Link link : network.getLinks()) {
            try {
                Path target = chain.get(chain.size() - 1)
                        .resolveSibling(Objects.toString(link.getPath(), ""))
                        .normalize();
                if (chain.stream()
                        .anyMatch(user -> user.toAbsolutePath()
                                .normalize()
                                .equals(target.toAbsolutePath().normalize()))) {
                    throw broken(link, "the links form a circle");
                }
                Contents contents = Formats.read(target, monitor);
                files.add(target);
                if (link.getKind() == LinkKind.FIELD_BOOK) {
                    books.add(contents.fieldBook().orElseThrow(() -> broken(link, "it is not a field book")));
                } else if (contents.network().isEmpty()
                        && contents.fieldBook().orElseThrow().getPoints().isEmpty()) {
                    throw broken(link, "it is not a network");
                } else {
                    readControl(
                            link,
                            contents,
                            Stream.concat(chain.stream(), Stream.of(target)).toList(),
                            monitor);
                }
                findings.addAll(contents.findings());
            } catch (InputException | OptionException | InvalidPathException unreadable) {
                throw broken(link, String.valueOf(unreadable.getMessage()));
            }
        }
        network.getLinks().clear();
    }

    boolean hasControl() {
        return !control.isEmpty();
    }

    void addControl(Result result) {
        result.points().forEach(point -> control.putIfAbsent(point.name(), point));
    }

    /** To each held point that has no values of its own, and to each name that is used but not listed. */
    void giveControl(Network network) {
        if (control.isEmpty()) {
            return;
        }
        Set<String> used = new LinkedHashSet<>();
        Observations.all(network).forEach(observation -> used.addAll(Observations.pointNames(observation)));
        network.getParcels().forEach(parcel -> used.addAll(Boundary.cornersOf(parcel)));
        books.forEach(book -> book.eAllContents().forEachRemaining(part -> {
            if (part instanceof Station station) {
                Stream.of(station.getName(), station.getBacksight())
                        .filter(Objects::nonNull)
                        .forEach(used::add);
            } else if (part instanceof Reading reading) {
                used.add(reading.getTarget());
            } else if (part instanceof StaffReading staff) {
                used.add(staff.getPoint());
            }
        }));
        if (Collections.disjoint(used, control.keySet())) {
            findings.add(Finding.warning("control-unused", "No point of the control has a name that the survey uses."));
        }
        network.getPoints().forEach(point -> used.remove(point.getName()));
        used.stream().filter(control::containsKey).forEach(name -> {
            Point point = NetworkFactory.eINSTANCE.createPoint();
            point.setName(name);
            point.setPlanRole(control.get(name).position().isPresent() ? Role.FIXED : Role.NONE);
            point.setHeightRole(control.get(name).height().isPresent() ? Role.FIXED : Role.NONE);
            network.getPoints().add(point);
        });
        network.getPoints().stream()
                .filter(point -> control.containsKey(point.getName()))
                .forEach(point -> give(point, control.get(point.getName())));
    }

    private static void give(Point point, PointResult given) {
        if (point.getNorth() == null && Roles.isControl(point.getPlanRole())) {
            given.position().ifPresent(position -> {
                point.setNorth(position.north());
                point.setEast(position.east());
            });
        }
        if (point.getHeight() == null && Roles.isControl(point.getHeightRole())) {
            given.height().ifPresent(point::setHeight);
        }
    }

    /** Holds every listed point that the control has, at the control's values. */
    void overrule(Network network) {
        for (Point point : network.getPoints().stream()
                .filter(each -> control.containsKey(each.getName()))
                .toList()) {
            if (point.getPlanRole() != Role.NONE
                    && control.get(point.getName()).position().isPresent()) {
                point.setPlanRole(Role.FIXED);
                point.setNorth(null);
            }
            if (point.getHeightRole() != Role.NONE
                    && control.get(point.getName()).height().isPresent()) {
                point.setHeightRole(Role.FIXED);
                point.setHeight(null);
            }
        }
    }

    private void readControl(Link link, Contents contents, List<Path> chain, IProgressMonitor monitor)
            throws ComputationException, OptionException {
        try {
            Contents computed = new Pipeline(contents, chain, Map.of()).evaluate(monitor);
            files.addAll(computed.inputs());
            addControl(computed.result().orElseThrow());
        } catch (ComputationException nothing) {
            throw broken(link, String.valueOf(nothing.getMessage()));
        }
    }

    private static ComputationException broken(Link link, String why) {
        return new ComputationException(Finding.error(
                        "broken-link",
                        "The linked file " + link.getPath() + " cannot be used: " + why
                                + (why.endsWith(".") ? "" : "."))
                .about(link));
    }
}
