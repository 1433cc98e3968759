package org.nonius.engine.intersection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.plane.SmallSystem;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Axes;
import org.nonius.geometry.Dms;
import org.nonius.geometry.PlaneVector;
import org.nonius.solver.BorderedElimination;

/**
 * Engel's equations αδx + βδy + γkω = 0 at provisional positions. Each ray is scaled by its length, so that its misfit
 * is an offset in centimetres. The equations of an inner set share one constant, which is eliminated.
 */
final class EngelEquations {
    /** Centimetres that one second subtends at one kilometre. */
    static final double GAMMA = 100_000 * Dms.SECOND;

    /** One ray adds 100² across itself, so a pivot below this means a cut of under 0.2 gon. */
    private static final double FLATTEST = 0.1;

    /**
     * One ray.
     *
     * @param coefficients α and β of each new point on it, by unknown
     * @param k its length in kilometres
     * @param omega provisional minus observed bearing, in seconds
     */
    record Row(
            String station,
            String target,
            Measured reading,
            double bearing,
            Map<Integer, Double> coefficients,
            double k,
            double omega) {
        double absolute() {
            return GAMMA * k * omega;
        }

        double offset(double[] shifts) {
            return absolute()
                    + coefficients.entrySet().stream()
                            .mapToDouble(entry -> entry.getValue() * shifts[entry.getKey()])
                            .sum();
        }
    }

    /** The rays of one set. An outer set is oriented on known points and has no constant. */
    record Group(List<Row> rows, boolean isInner) {
        /** The mean of a value over an inner set; zero for an outer one. */
        double constant(ToDoubleFunction<Row> value) {
            return isInner ? rows.stream().mapToDouble(value).average().orElse(0) : 0;
        }
    }

    final List<Group> groups = new ArrayList<>();
    /** The readings that orient the outer sets. */
    final List<Measured> orienting = new ArrayList<>();

    private final Map<String, PlaneVector> positions;
    private final List<String> points;
    private final Axes axes;

    /** The unknowns are δx and δy of each point, in the network's axes and in metres. */
    EngelEquations(PlaneSurvey survey, List<Fan> fans, Map<String, PlaneVector> positions, List<String> points) {
        this.positions = positions;
        this.points = points;
        axes = survey.notation().axes();
        for (Fan fan : fans) {
            if (positions.containsKey(fan.station())) {
                add(
                        fan,
                        fan.targets().stream()
                                .filter(target -> positions.containsKey(target)
                                        && span(fan.station(), target).length() > 0)
                                .toList());
            }
        }
        for (String point : points) {
            for (String other : survey.bearingsFrom(point)) {
                if (positions.containsKey(other) && points.indexOf(other) < points.indexOf(point)) {
                    groups.add(new Group(
                            List.of(row(
                                    other, point, survey.bearing(other, point).orElseThrow(), 0)),
                            false));
                }
            }
        }
    }

    int redundancy() {
        return groups.stream()
                        .mapToInt(group -> group.rows().size() - (group.isInner() ? 1 : 0))
                        .sum()
                - 2 * points.size();
    }

    /** With Engel's constant. Empty if the rays do not fix the points. */
    Optional<BorderedElimination> eliminate() {
        return eliminate(row -> 1);
    }

    /**
     * With a true orientation unknown. Only this shows the danger circle, on which Engel's own equations stay regular.
     */
    Optional<BorderedElimination> eliminateWithOrientation() {
        return eliminate(Row::k)
                .filter(normal -> IntStream.range(0, normal.size())
                        .allMatch(unknown -> normal.reduced(unknown, unknown) > FLATTEST));
    }

    /** Takes the coefficient of an inner set's own unknown in each row. */
    private Optional<BorderedElimination> eliminate(ToDoubleFunction<Row> own) {
        SmallSystem system = new SmallSystem(2 * points.size());
        for (Group group : groups) {
            Map<Integer, Double> sums = new HashMap<>();
            for (Row row : group.rows()) {
                system.add(row.coefficients(), row.absolute(), 1);
                row.coefficients()
                        .forEach((unknown, coefficient) ->
                                sums.merge(unknown, coefficient * own.applyAsDouble(row), Double::sum));
            }
            if (group.isInner()) {
                system.add(
                        sums,
                        group.rows().stream()
                                .mapToDouble(row -> row.absolute() * own.applyAsDouble(row))
                                .sum(),
                        -1
                                / group.rows().stream()
                                        .mapToDouble(own)
                                        .map(value -> value * value)
                                        .sum());
            }
        }
        return system.eliminate();
    }

    private void add(Fan fan, List<String> targets) {
        Function<String, Measured> reading = target -> fan.reading(target).orElseThrow();
        List<String> control = points.contains(fan.station())
                ? List.of()
                : targets.stream().filter(target -> !points.contains(target)).toList();
        boolean isInner = control.isEmpty();
        List<String> rays =
                targets.stream().filter(target -> !control.contains(target)).toList();
        if (rays.size() < (isInner ? 2 : 1)) {
            return;
        }
        // An inner set takes the plain mean, as in the paper; an outer set weighs its control by s², like its rays.
        double zero = Measured.meanAngle((isInner ? rays : control)
                        .stream()
                                .map(target -> new Measured(
                                        span(fan.station(), target).bearing()
                                                - reading.apply(target).value(),
                                        isInner
                                                ? 1
                                                : 1
                                                        / span(fan.station(), target)
                                                                .length(),
                                        List.of()))
                                .toList())
                .orElseThrow()
                .value();
        control.stream().map(reading).forEach(orienting::add);
        groups.add(new Group(
                rays.stream()
                        .map(target -> row(fan.station(), target, reading.apply(target), zero))
                        .toList(),
                isInner));
    }

    private Row row(String station, String target, Measured reading, double zero) {
        PlaneVector span = span(station, target);
        PlaneVector across = span.right().times(100 / span.length());
        Map<Integer, Double> coefficients = new LinkedHashMap<>();
        for (String end : List.of(station, target)) {
            int index = points.indexOf(end);
            if (index >= 0) {
                coefficients.put(2 * index, axes.x(across) * (end.equals(target) ? 1 : -1));
                coefficients.put(2 * index + 1, axes.y(across) * (end.equals(target) ? 1 : -1));
            }
        }
        return new Row(
                station,
                target,
                reading,
                span.bearing(),
                coefficients,
                span.length() / 1000,
                Angles.signed(span.bearing() - zero - reading.value()) / Dms.SECOND);
    }

    private PlaneVector span(String from, String to) {
        return positions.get(to).minus(positions.get(from));
    }
}
