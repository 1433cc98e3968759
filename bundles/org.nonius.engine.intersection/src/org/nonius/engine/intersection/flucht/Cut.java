package org.nonius.engine.intersection.flucht;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nonius.geometry.PlaneVector;

/** Two rays from different stations that meet ahead of both. */
public record Cut(OrientedRay first, OrientedRay second, PlaneVector position) {
    /** All cuts among the rays, the squarest first. */
    public static List<Cut> among(List<OrientedRay> rays) {
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < rays.size(); i++) {
            for (OrientedRay second : rays.subList(i + 1, rays.size())) {
                OrientedRay first = rays.get(i);
                first.ray()
                        .cut(second.ray())
                        .filter(position -> !first.station().equals(second.station())
                                && first.ray().along(position) > 0
                                && second.ray().along(position) > 0)
                        .map(position -> new Cut(first, second, position))
                        .filter(cut -> cut.angle() > 1e-3)
                        .ifPresent(cuts::add);
            }
        }
        cuts.sort(Comparator.comparingDouble(cut -> -cut.angle()));
        return cuts;
    }

    /** From 0 to a right angle, in radians. */
    public double angle() {
        return Math.asin(Math.abs(Math.sin(first.ray().bearing() - second.ray().bearing())));
    }

    /** How many stations it has in common with another. */
    long shared(Cut other) {
        return Stream.of(first, second)
                .filter(ray -> ray.station().equals(other.first.station())
                        || ray.station().equals(other.second.station()))
                .count();
    }
}
