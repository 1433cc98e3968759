package org.nonius.engine.plane;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonius.geometry.Angles;
import org.nonius.solver.BorderedElimination;

/** Joins the single angles at a station into one set of readings, for methods that work on directions. */
public final class StationAdjustment {
    private StationAdjustment() {}

    /** Every direction set as it is, and for each station one fan for each chain of its angles. */
    public static List<Fan> directionSets(PlaneSurvey survey) {
        List<Fan> sets = new ArrayList<>();
        for (String station :
                survey.fans().stream().map(Fan::station).distinct().toList()) {
            List<Fan> angles = new ArrayList<>();
            survey.fans(station).forEach(fan -> (fan.isAngle() ? angles : sets).add(fan));
            while (!angles.isEmpty()) {
                sets.add(takeChain(station, angles));
            }
        }
        return sets;
    }

    /** Takes the angles that hang together with the first out of the list, and adjusts them. */
    private static Fan takeChain(String station, List<Fan> angles) {
        Map<String, Double> readings =
                new LinkedHashMap<>(Map.of(angles.get(0).targets().get(0), 0.0));
        List<Fan> chain = new ArrayList<>();
        for (int before = -1; chain.size() > before; ) {
            before = chain.size();
            for (Fan angle : List.copyOf(angles)) {
                String back = angle.targets().get(0);
                String fore = angle.targets().get(1);
                if (readings.containsKey(back) || readings.containsKey(fore)) {
                    double start = readings.containsKey(back) ? readings.get(back) : readings.get(fore) - value(angle);
                    readings.putIfAbsent(back, start);
                    readings.putIfAbsent(fore, start + value(angle));
                    angles.remove(angle);
                    chain.add(angle);
                }
            }
        }
        List<String> targets = List.copyOf(readings.keySet());
        double[] corrections = corrections(targets, readings, chain);
        List<Fan.Pointing> pointings = new ArrayList<>();
        for (String target : targets) {
            List<Measured> own = chain.stream()
                    .flatMap(angle -> angle.reading(target).stream())
                    .toList();
            pointings.add(new Fan.Pointing(
                    target,
                    new Measured(
                            readings.get(target) + corrections[pointings.size()],
                            own.get(0).sigma(),
                            own.stream()
                                    .flatMap(reading -> reading.sources().stream())
                                    .toList())));
        }
        return new Fan(station, pointings);
    }

    private static double[] corrections(List<String> targets, Map<String, Double> readings, List<Fan> chain) {
        SmallSystem system = new SmallSystem(targets.size());
        system.add(Map.of(0, 1.0), 0, 1);
        for (Fan angle : chain) {
            String back = angle.targets().get(0);
            String fore = angle.targets().get(1);
            system.add(
                    Map.of(targets.indexOf(back), -1.0, targets.indexOf(fore), 1.0),
                    Angles.signed(readings.get(fore) - readings.get(back) - value(angle)),
                    angle.pointings().get(0).reading().weight()
                            / chain.get(0).pointings().get(0).reading().weight());
        }
        return system.eliminate().map(BorderedElimination::solution).orElse(new double[targets.size()]);
    }

    private static double value(Fan angle) {
        return angle.pointings().get(1).reading().value();
    }
}
