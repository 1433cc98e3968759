package org.nonius.ui.diagram.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nonius.cadastre.Boundary;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.PointResult;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.base.Element;
import org.nonius.model.network.Angle;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.Intersection;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Parcel;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Traverse;
import org.nonius.model.query.Observations;
import org.nonius.model.query.Roles;
import org.nonius.ui.diagram.sketch.Pen;
import org.nonius.ui.network.Adjuster;
import org.nonius.workspace.Computation;

/** What the plan shows of a network and its result, worked out once for each change and not for each repaint. */
public final class Scene {
    /** A point that has a position. The element is absent for one that a link brought in. */
    public static final class Spot {
        public final String name;
        public final PlaneVector position;
        public final Optional<Point> point;
        public final Pen.Symbol symbol;
        final Optional<PlaneCovariance> covariance;
        final int number;
        boolean isStation;

        private Spot(
                int number,
                String name,
                PlaneVector position,
                Optional<Point> point,
                Role role,
                Optional<PlaneCovariance> covariance) {
            this.number = number;
            this.name = name;
            this.position = position;
            this.point = point;
            this.covariance = covariance;
            symbol = Roles.isControl(role) ? Pen.Symbol.FIXED : role == Role.DATUM ? Pen.Symbol.DATUM : Pen.Symbol.NEW;
        }
    }

    /** How the worst observation of a line fits, from the least to the most striking. */
    enum Grade {
        DISABLED,
        UNTESTED,
        GOOD,
        DOUBTFUL,
        SUSPECT
    }

    /** All observations between two points. */
    static final class Sightline {
        final Spot from;
        final Spot to;
        final List<Observation> observations = new ArrayList<>(4);
        Grade grade = Grade.DISABLED;
        boolean hasLength;

        private Sightline(Spot from, Spot to) {
            this.from = from;
            this.to = to;
        }
    }

    static final double DOUBTFUL = 2;

    public final Map<String, Spot> spots = new LinkedHashMap<>();
    final Network network;
    /** By grade, so that the most striking are drawn last. */
    final List<Sightline> lines;

    final double critical;
    final boolean isDesign;
    /** Metres; zero if there is no ellipse. */
    final double typicalEllipse;
    /** How many points have no position to be drawn at. */
    final int unplaced;

    private final Map<Long, Sightline> byEnds = new LinkedHashMap<>();

    public Scene(Network network, Adjuster adjuster) {
        this.network = network;
        isDesign = adjuster.isDesign();
        critical = adjuster.criticalValue();
        for (Point point : network.getPoints()) {
            Optional<PointResult> result = adjuster.of(point.getName());
            Optional<PlaneVector> stored = point.getNorth() == null || point.getEast() == null
                    ? Optional.empty()
                    : Optional.of(new PlaneVector(point.getNorth(), point.getEast()));
            Optional<PlaneVector> adjusted = result.flatMap(PointResult::position);
            (adjuster.isStale() ? stored.or(() -> adjusted) : adjusted.or(() -> stored))
                    .ifPresent(position -> spots.putIfAbsent(
                            point.getName(),
                            new Spot(
                                    spots.size(),
                                    Objects.toString(point.getName(), ""),
                                    position,
                                    Optional.of(point),
                                    point.getPlanRole(),
                                    result.flatMap(PointResult::covariance))));
        }
        unplaced = network.getPoints().size() - spots.size();
        for (Observation observation : Observations.all(network)) {
            add(
                    observation,
                    true,
                    observation.isDisabled()
                            ? Grade.DISABLED
                            : adjuster.isStale()
                                    ? Grade.UNTESTED
                                    : adjuster.of(observation).map(this::grade).orElse(Grade.UNTESTED));
        }
        if (!network.getLinks().isEmpty()) {
            adjuster.computation().ifPresent(this::addLinked);
        }
        lines = byEnds.values().stream()
                .sorted(Comparator.comparing(line -> line.grade))
                .toList();
        double[] axes = spots.values().stream()
                .flatMap(spot -> spot.covariance.stream())
                .mapToDouble(PlaneCovariance::semiMajor)
                .sorted()
                .toArray();
        typicalEllipse = axes.length == 0 ? 0 : axes[axes.length * 3 / 4];
    }

    /** Where an element lies: a point's position, or a path through the points that it names. */
    public List<PlaneVector> shape(Element element) {
        List<String> names = List.of();
        if (element instanceof Point point) {
            names = Collections.singletonList(point.getName());
        } else if (element instanceof Observation observation) {
            names = Observations.pointNames(observation);
            names = observation instanceof Angle ? List.of(names.get(2), names.get(0), names.get(1)) : names;
        } else if (element instanceof Traverse traverse) {
            names = traverse.getStations();
        } else if (element instanceof Intersection intersection) {
            names = intersection.getPoints();
        } else if (element instanceof Parcel parcel && !parcel.getRings().isEmpty()) {
            return outline(parcel).stream().findFirst().orElse(List.of());
        }
        return names.stream()
                .map(spots::get)
                .filter(Objects::nonNull)
                .map(spot -> spot.position)
                .toList();
    }

    /** A closed path for each ring, with its arcs; none if a corner has no position. */
    List<List<PlaneVector>> outline(Parcel parcel) {
        Map<String, PlaneVector> corners = Boundary.cornersOf(parcel).stream()
                .filter(spots::containsKey)
                .collect(Collectors.toMap(name -> name, name -> spots.get(name).position));
        return Boundary.of(parcel, corners)
                .map(boundary -> boundary.paths(0.002))
                .orElse(List.of());
    }

    private void addLinked(Computation computation) {
        computation.result().ifPresent(result -> {
            Set<String> linked = computation.network.getPoints().stream()
                    .filter(point -> computation.original(point).isEmpty())
                    .map(Point::getName)
                    .collect(Collectors.toSet());
            for (PointResult point : result.points()) {
                point.position()
                        .filter(position -> linked.contains(point.name()))
                        .ifPresent(position -> spots.putIfAbsent(
                                point.name(),
                                new Spot(
                                        spots.size(),
                                        point.name(),
                                        position,
                                        Optional.empty(),
                                        point.planRole(),
                                        point.covariance())));
            }
            for (ObservationResult outcome : result.observations()) {
                computation
                        .original(outcome.observation())
                        .ifPresentOrElse(
                                own -> add((Observation) own, true, grade(outcome)),
                                () -> add(outcome.observation(), false, grade(outcome)));
            }
        });
    }

    private Grade grade(ObservationResult outcome) {
        double value = Adjuster.testValue(outcome);
        return outcome.exclusion().isPresent()
                ? Grade.DISABLED
                : value == 0
                        ? Grade.UNTESTED
                        : value > critical ? Grade.SUSPECT : value > DOUBTFUL ? Grade.DOUBTFUL : Grade.GOOD;
    }

    private void add(Observation observation, boolean isOwn, Grade grade) {
        List<String> names = Observations.pointNames(observation);
        Spot from = spots.get(names.get(0));
        for (int i = 1; from != null && i < names.size(); i++) {
            Spot to = spots.get(names.get(i));
            if (to != null) {
                from.isStation |= observation instanceof AngularObservation;
                long key = ((long) Math.min(from.number, to.number) << 32 | Math.max(from.number, to.number))
                        * 0x9E3779B97F4A7C15L;
                Sightline line = byEnds.computeIfAbsent(key, absent -> new Sightline(from, to));
                if (isOwn && !line.observations.contains(observation)) {
                    line.observations.add(observation);
                }
                line.grade = grade.compareTo(line.grade) > 0 ? grade : line.grade;
                line.hasLength |= !(observation instanceof AngularObservation);
            }
        }
    }
}
