package org.nonius.engine.traverse.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.plane.SmallSystem;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;

/**
 * The bearings of legs that form several loops, from an adjustment of the angles alone in which every angle counts
 * alike. On a single traverse this is the even spreading of the angular misclosure.
 */
final class LegBearings {
    /** The angles and bearings that took part. */
    final List<Measured> measurements = new ArrayList<>();
    /** Whether the bearings count from north and not from an arbitrary line. */
    final boolean oriented;

    private final PlaneSurvey survey;
    private final Map<String, PlaneVector> control;
    /** Holds each line in both directions. */
    private final Map<List<String>, Double> bearings = new LinkedHashMap<>();

    private final Set<List<String>> held = new HashSet<>();
    private final Set<List<String>> lines = new LinkedHashSet<>();

    /** The lines are pairs of names. Those that the angles do not join to the rest get no bearing. */
    LegBearings(PlaneSurvey survey, List<List<String>> legs) {
        this.survey = survey;
        control = survey.control();
        legs.forEach(line -> Collections.addAll(lines, line, reversed(line)));
        for (Fan fan : survey.fans()) {
            if (fan.targets().stream().anyMatch(target -> lines.contains(List.of(fan.station(), target)))) {
                fan.targets().forEach(target -> holdIfKnown(List.of(fan.station(), target)));
            }
        }
        legs.forEach(this::holdIfKnown);
        oriented = !held.isEmpty();
        if (!oriented) {
            hold(legs.get(0), 0);
        }
        adjust(carry());
    }

    OptionalDouble of(List<String> line) {
        return bearings.containsKey(line) ? OptionalDouble.of(bearings.get(line)) : OptionalDouble.empty();
    }

    private void holdIfKnown(List<String> line) {
        if (control.keySet().containsAll(line)) {
            hold(line, control.get(line.get(0)).bearingTo(control.get(line.get(1))));
        } else if (!held.contains(line)) {
            survey.bearing(line.get(0), line.get(1)).ifPresent(observed -> {
                hold(line, observed.value());
                measurements.add(observed);
            });
        }
    }

    private void hold(List<String> line, double bearing) {
        Collections.addAll(held, line, reversed(line));
        set(line, bearing);
    }

    private void set(List<String> line, double bearing) {
        bearings.put(line, Angles.positive(bearing));
        bearings.put(reversed(line), Angles.positive(bearing + Math.PI));
    }

    /** Gives provisional bearings, and returns the fans that were reached, cut down to the lines of interest. */
    private List<Fan> carry() {
        List<Fan> waiting = new ArrayList<>();
        for (Fan fan : survey.fans()) {
            Fan part = new Fan(
                    fan.station(),
                    fan.pointings().stream()
                            .filter(pointing ->
                                    lines.contains(line(fan, pointing)) || held.contains(line(fan, pointing)))
                            .toList());
            if (part.targets().size() > 1) {
                waiting.add(part);
            }
        }
        List<Fan> reached = new ArrayList<>();
        for (int before = -1; reached.size() > before; ) {
            before = reached.size();
            waiting.removeIf(fan -> {
                OptionalDouble zero = zero(fan);
                zero.ifPresent(orientation -> fan.pointings().stream()
                        .filter(pointing -> !bearings.containsKey(line(fan, pointing)))
                        .forEach(pointing -> set(
                                line(fan, pointing),
                                orientation + pointing.reading().value())));
                return zero.isPresent() && reached.add(fan);
            });
        }
        return reached;
    }

    private OptionalDouble zero(Fan fan) {
        return fan.pointings().stream()
                .filter(pointing -> bearings.containsKey(line(fan, pointing)))
                .mapToDouble(pointing ->
                        bearings.get(line(fan, pointing)) - pointing.reading().value())
                .findFirst();
    }

    private void adjust(List<Fan> fans) {
        List<List<String>> free = bearings.keySet().stream()
                .filter(line -> !held.contains(line) && line.get(0).compareTo(line.get(1)) < 0)
                .toList();
        Map<List<String>, Integer> index = new HashMap<>();
        for (int i = 0; i < free.size(); i++) {
            index.put(free.get(i), i);
            index.put(reversed(free.get(i)), i);
        }
        SmallSystem system = new SmallSystem(free.size());
        for (Fan fan : fans) {
            double zero = zero(fan).orElseThrow();
            Map<Integer, Double> sum = new HashMap<>();
            double sumOfAbsolutes = 0;
            for (Fan.Pointing pointing : fan.pointings()) {
                Map<Integer, Double> row =
                        index.containsKey(line(fan, pointing)) ? Map.of(index.get(line(fan, pointing)), 1.0) : Map.of();
                double absolute = Angles.signed(bearings.get(line(fan, pointing))
                        - zero
                        - pointing.reading().value());
                system.add(row, absolute, 1);
                row.forEach((unknown, one) -> sum.merge(unknown, one, Double::sum));
                sumOfAbsolutes += absolute;
                measurements.add(pointing.reading());
            }
            system.add(sum, sumOfAbsolutes, -1.0 / fan.pointings().size());
        }
        double[] corrections = system.eliminate().orElseThrow().solution();
        for (int i = 0; i < free.size(); i++) {
            set(free.get(i), bearings.get(free.get(i)) + corrections[i]);
        }
    }

    private static List<String> line(Fan fan, Fan.Pointing pointing) {
        return List.of(fan.station(), pointing.target());
    }

    private static List<String> reversed(List<String> line) {
        return List.of(line.get(1), line.get(0));
    }
}
