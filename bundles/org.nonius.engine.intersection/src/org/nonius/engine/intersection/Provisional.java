package org.nonius.engine.intersection;

import java.util.List;
import java.util.Map;
import org.nonius.engine.intersection.figure.Sightings;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.geometry.Hansen;
import org.nonius.geometry.PlaneVector;

/**
 * Provisional positions for points that are cut by rays: stored, or cut one after the other, or by Hansen's problem.
 */
final class Provisional {
    private Provisional() {}

    /** The control, with each of the points that can be placed. */
    static Map<String, PlaneVector> of(PlaneSurvey survey, List<Fan> fans, List<String> points) {
        Map<String, PlaneVector> positions = survey.control();
        Map<String, List<Fan>> byPoint = Sightings.byPoint(fans);
        points.forEach(point -> survey.stored(point).ifPresent(position -> positions.put(point, position)));
        for (int before = 0; positions.size() > before; ) {
            before = positions.size();
            for (String point : points) {
                if (!positions.containsKey(point)) {
                    new Sightings(survey, byPoint.getOrDefault(point, List.of()), positions, point)
                            .crossing()
                            .ifPresent(position -> positions.put(point, position));
                }
            }
            if (positions.size() == before) {
                fans.stream()
                        .filter(fan -> points.contains(fan.station()))
                        .forEach(fan -> placePair(survey, fan, points, positions));
            }
        }
        return positions;
    }

    private static void placePair(
            PlaneSurvey survey, Fan fan, List<String> points, Map<String, PlaneVector> positions) {
        String p = fan.station();
        for (String q : fan.targets()) {
            List<String> seen = fan.targets().stream()
                    .filter(target -> positions.containsKey(target)
                            && survey.angle(q, p, target).isPresent())
                    .toList();
            if (points.contains(q) && !positions.containsKey(p) && !positions.containsKey(q) && seen.size() > 1) {
                String a = seen.get(0);
                String b = seen.get(1);
                List<PlaneVector> pair = Hansen.stations(
                        positions.get(a),
                        positions.get(b),
                        new Hansen.Sighted(
                                fan.angle(q, a).orElseThrow().value(),
                                fan.angle(q, b).orElseThrow().value()),
                        new Hansen.Sighted(
                                survey.angle(q, p, a).orElseThrow().value(),
                                survey.angle(q, p, b).orElseThrow().value()));
                for (int i = 0; i < pair.size(); i++) {
                    positions.put(i == 0 ? p : q, pair.get(i));
                }
            }
        }
    }
}
