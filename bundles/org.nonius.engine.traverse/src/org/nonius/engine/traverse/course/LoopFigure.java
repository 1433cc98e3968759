package org.nonius.engine.traverse.course;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Similarity;
import org.nonius.model.check.Finding;
import org.nonius.model.query.Labels;

/** Legs that form several loops with sides in common: a chain of triangles, or traverses that meet in a junction. */
public final class LoopFigure {
    /** The equations are dense. */
    private static final int MOST_LEGS = 1500;

    /** How a search came to a point: along a leg, or from one control point to another if the leg is −1. */
    private record Arrival(String from, int leg, int sign) {}

    private final Map<String, PlaneVector> control;
    private final LegBearings bearings;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();
    private final Map<String, List<Integer>> legsAt = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    private LoopFigure(PlaneSurvey survey, List<List<String>> lines) {
        control = survey.control();
        bearings = new LegBearings(survey, lines);
        double angleSigma = Math.sqrt(2
                * bearings.measurements.stream()
                        .mapToDouble(reading -> 1 / reading.weight())
                        .average()
                        .orElse(0));
        List<Leg> waiting = new ArrayList<>();
        for (List<String> line : lines) {
            bearings.of(line)
                    .ifPresent(bearing -> waiting.add(new Leg(
                            line.get(0),
                            line.get(1),
                            survey.length(line.get(0), line.get(1)).orElseThrow(),
                            bearing,
                            angleSigma)));
        }
        double turn = bearings.oriented || waiting.isEmpty() ? 0 : orientation(survey, waiting);
        waiting.replaceAll(
                leg -> new Leg(leg.from(), leg.to(), leg.length(), Angles.positive(leg.bearing() + turn), angleSigma));
        grow(waiting);
    }

    /**
     * The figure of the routes' legs, or of all measured sides if there is no route. Empty unless loops share a leg.
     */
    public static Optional<LoopFigure> find(PlaneSurvey survey, List<Route> routes) {
        Set<String> points = new LinkedHashSet<>(survey.control().keySet());
        points.addAll(survey.newPoints());
        Map<Set<String>, List<String>> lines = new LinkedHashMap<>();
        BiConsumer<String, String> add = (from, to) -> {
            if (points.contains(from)
                    && points.contains(to)
                    && survey.length(from, to).isPresent()
                    && (survey.newPoints().contains(from) || survey.newPoints().contains(to))) {
                lines.putIfAbsent(Set.of(from, to), List.of(from, to));
            }
        };
        if (routes.isEmpty()) {
            points.forEach(from -> survey.measuredFrom(from).forEach(to -> add.accept(from, to)));
        }
        routes.forEach(route -> IntStream.range(0, route.legs())
                .forEach(leg ->
                        add.accept(route.stations().get(leg), route.stations().get(leg + 1))));
        if (lines.isEmpty() || lines.size() > MOST_LEGS || routes.size() == 1) {
            return Optional.empty();
        }
        LoopFigure figure = new LoopFigure(survey, List.copyOf(lines.values()));
        List<Integer> walked = figure.loops.stream()
                .flatMap(loop -> loop.signs().keySet().stream())
                .toList();
        return walked.stream().distinct().count() < walked.size() ? Optional.of(figure) : Optional.empty();
    }

    public List<Leg> legs() {
        return legs;
    }

    public List<Loop> loops() {
        return loops;
    }

    public List<Finding> findings() {
        Set<Integer> checked =
                loops.stream().flatMap(loop -> loop.signs().keySet().stream()).collect(Collectors.toSet());
        List<String> loose = IntStream.range(0, legs.size())
                .filter(leg -> !checked.contains(leg))
                .mapToObj(leg -> legs.get(leg).name())
                .toList();
        return loose.isEmpty()
                ? findings
                : Stream.concat(
                                findings.stream(),
                                Stream.of(Finding.warning("unchecked", "No loop checks " + Labels.list(loose) + ".")
                                        .about(loose.get(0))))
                        .toList();
    }

    public List<Measured> measurements() {
        return Stream.concat(bearings.measurements.stream(), legs.stream().map(Leg::length))
                .toList();
    }

    /** Of all points, with a correction added to each leg. */
    public Map<String, PlaneVector> positions(List<PlaneVector> corrections) {
        Map<String, PlaneVector> positions = new LinkedHashMap<>(control);
        for (int i = 0; i < legs.size(); i++) {
            place(positions, legs.get(i), legs.get(i).vector().plus(corrections.get(i)));
        }
        return positions;
    }

    private static boolean place(Map<String, PlaneVector> positions, Leg leg, PlaneVector vector) {
        if (positions.containsKey(leg.from())) {
            positions.putIfAbsent(leg.to(), positions.get(leg.from()).plus(vector));
        } else if (positions.containsKey(leg.to())) {
            positions.put(leg.from(), positions.get(leg.to()).minus(vector));
        }
        return positions.containsKey(leg.from());
    }

    /** The turn that fits an unoriented figure onto its control, or else onto its stored positions. */
    private double orientation(PlaneSurvey survey, List<Leg> unturned) {
        Map<String, PlaneVector> local =
                new LinkedHashMap<>(Map.of(unturned.get(0).from(), PlaneVector.ZERO));
        List<Leg> waiting = new ArrayList<>(unturned);
        boolean progress = true;
        while (progress) {
            progress = waiting.removeIf(leg -> place(local, leg, leg.vector()));
        }
        List<String> common =
                local.keySet().stream().filter(control::containsKey).toList();
        if (common.size() < 2) {
            findings.add(Finding.warning(
                    "unoriented",
                    "The figure has no orientation. It is turned onto the"
                            + " stored positions, or else its first side points north."));
            common = local.keySet().stream()
                    .filter(name -> survey.stored(name).isPresent())
                    .toList();
        }
        return common.size() < 2
                ? 0
                : Similarity.fit(
                                common.stream().map(local::get).toList(),
                                common.stream()
                                        .map(name -> survey.stored(name).orElseThrow())
                                        .toList())
                        .map(Similarity::rotation)
                        .orElse(0.0);
    }

    /**
     * Takes in the legs from the control outwards. One that joins two reached points closes the shortest loop it can.
     */
    private void grow(List<Leg> waiting) {
        Set<String> reached = new HashSet<>(control.keySet());
        while (true) {
            Optional<Leg> next = waiting.stream()
                    .filter(leg -> reached.contains(leg.from()) && reached.contains(leg.to()))
                    .findFirst()
                    .or(() -> waiting.stream()
                            .filter(leg -> reached.contains(leg.from()) || reached.contains(leg.to()))
                            .findFirst());
            if (next.isEmpty()) {
                return;
            }
            Leg leg = next.get();
            waiting.remove(leg);
            legs.add(leg);
            if (!(reached.add(leg.from()) | reached.add(leg.to()))) {
                loops.add(loopThrough(legs.size() - 1));
            }
            Stream.of(leg.from(), leg.to())
                    .forEach(end -> legsAt.computeIfAbsent(end, key -> new ArrayList<>())
                            .add(legs.size() - 1));
        }
    }

    private Loop loopThrough(int closing) {
        Leg leg = legs.get(closing);
        Map<String, Arrival> arrivals = search(leg.to(), leg.from());
        Map<Integer, Integer> signs = new LinkedHashMap<>(Map.of(closing, 1));
        PlaneVector sum = leg.vector();
        Deque<String> names = new ArrayDeque<>(List.of(leg.from()));
        for (String at = leg.from(); !at.equals(leg.to()); at = arrivals.get(at).from()) {
            Arrival arrival = arrivals.get(at);
            names.push(arrival.from());
            if (arrival.leg() >= 0) {
                signs.put(arrival.leg(), arrival.sign());
            }
            sum = sum.plus(
                    arrival.leg() < 0
                            ? control.get(at).minus(control.get(arrival.from()))
                            : legs.get(arrival.leg()).vector().times(arrival.sign()));
        }
        return new Loop(leg.from() + "–" + String.join("–", names), signs, sum.times(-1));
    }

    private Map<String, Arrival> search(String start, String goal) {
        Map<String, Arrival> arrivals = new HashMap<>(Map.of(start, new Arrival(start, -1, 0)));
        Deque<String> queue = new ArrayDeque<>(List.of(start));
        while (!arrivals.containsKey(goal)) {
            String at = queue.remove();
            Map<String, Arrival> ways = new LinkedHashMap<>();
            for (int index : legsAt.getOrDefault(at, List.of())) {
                boolean forwards = legs.get(index).from().equals(at);
                ways.put(
                        forwards ? legs.get(index).to() : legs.get(index).from(),
                        new Arrival(at, index, forwards ? 1 : -1));
            }
            if (control.containsKey(at)) {
                control.keySet().forEach(other -> ways.put(other, new Arrival(at, -1, 0)));
            }
            ways.keySet().removeIf(arrivals::containsKey);
            arrivals.putAll(ways);
            queue.addAll(ways.keySet());
        }
        return arrivals;
    }
}
