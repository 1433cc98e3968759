package org.nonius.engine.traverse.course;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.geometry.PlaneVector;

/**
 * The orientation at one end of a traverse.
 *
 * @param bearing from the end station to the target
 * @param angle clockwise from the target to the end's own leg
 * @param observedBearing present where the target is a reference mark without coordinates
 */
public record Connection(String target, double bearing, Measured angle, Optional<Measured> observedBearing) {
    /** On the wanted target or, if that is empty, on the farthest known one. */
    static Optional<Connection> find(
            PlaneSurvey survey, Map<String, PlaneVector> known, String station, String neighbour, String wanted) {
        ToDoubleFunction<String> distance = target -> known.containsKey(target) && known.containsKey(station)
                ? known.get(station).distanceTo(known.get(target))
                : 0;
        return survey.fans(station).stream()
                .flatMap(fan -> fan.targets().stream())
                .distinct()
                .filter(target -> !target.equals(neighbour) && (wanted.isEmpty() || wanted.equals(target)))
                .filter(target -> distance.applyAsDouble(target) > 0
                        || survey.bearing(station, target).isPresent()
                                && survey.length(station, target).isEmpty())
                .sorted(Comparator.comparingDouble(distance).reversed())
                .flatMap(target -> survey.angle(station, target, neighbour).stream()
                        .map(angle -> distance.applyAsDouble(target) > 0
                                ? new Connection(
                                        target,
                                        known.get(station).bearingTo(known.get(target)),
                                        angle,
                                        Optional.empty())
                                : new Connection(
                                        target,
                                        survey.bearing(station, target)
                                                .orElseThrow()
                                                .value(),
                                        angle,
                                        survey.bearing(station, target))))
                .findFirst();
    }

    /** From the end station along its own leg. */
    double legBearing() {
        return bearing + angle.value();
    }
}
