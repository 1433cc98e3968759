package org.nonius.geometry;

import java.util.List;
import java.util.Optional;

/** A plane Helmert transformation: turn clockwise and scale about one centre, then move it onto the other. */
public record Similarity(PlaneVector fromCentre, PlaneVector toCentre, double rotation, double scale) {
    /** The least-squares fit over pairs of positions; empty if the points of either list all coincide. */
    public static Optional<Similarity> fit(List<PlaneVector> from, List<PlaneVector> to) {
        PlaneVector fromCentre = centroid(from);
        PlaneVector toCentre = centroid(to);
        double dot = 0;
        double cross = 0;
        double spread = 0;
        for (int i = 0; i < from.size(); i++) {
            PlaneVector source = from.get(i).minus(fromCentre);
            PlaneVector target = to.get(i).minus(toCentre);
            dot += source.dot(target);
            cross += source.cross(target);
            spread += source.dot(source);
        }
        double scale = Math.hypot(dot, cross) / spread;
        return scale > 0 && Double.isFinite(scale)
                ? Optional.of(new Similarity(fromCentre, toCentre, Math.atan2(cross, dot), scale))
                : Optional.empty();
    }

    /** The same fit without a change of scale. */
    public Similarity rigid() {
        return new Similarity(fromCentre, toCentre, rotation, 1);
    }

    public Similarity inverse() {
        return new Similarity(toCentre, fromCentre, -rotation, 1 / scale);
    }

    public PlaneVector apply(PlaneVector position) {
        return toCentre.plus(position.minus(fromCentre).turned(rotation).times(scale));
    }

    private static PlaneVector centroid(List<PlaneVector> points) {
        PlaneVector sum = PlaneVector.ZERO;
        for (PlaneVector point : points) {
            sum = sum.plus(point);
        }
        return sum.times(1.0 / points.size());
    }
}
