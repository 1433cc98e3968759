package org.nonius.geometry;

import java.util.List;
import java.util.Optional;

/** A circle in the plane. */
public record Circle(PlaneVector centre, double radius) {
    /** The circle from which the second point is seen this angle clockwise of the first; empty if it is a line. */
    public static Optional<Circle> subtending(PlaneVector first, PlaneVector second, double angle) {
        if (Math.abs(Math.sin(angle)) < 1e-6) {
            return Optional.empty();
        }
        PlaneVector halfChord = second.minus(first).times(0.5);
        PlaneVector centre = first.plus(halfChord).plus(halfChord.right().times(1 / Math.tan(angle)));
        return Optional.of(new Circle(centre, centre.distanceTo(first)));
    }

    /** The arc section: the cuts to the right and to the left of the line between the centres, or none. */
    public List<PlaneVector> cut(Circle other) {
        double base = centre.distanceTo(other.centre);
        double along = (base + (radius - other.radius) * (radius + other.radius) / base) / 2;
        double offsetSquared = (radius - along) * (radius + along);
        if (base == 0 || offsetSquared < 0) {
            return List.of();
        }
        Ray line = new Ray(centre, centre.bearingTo(other.centre));
        double offset = Math.sqrt(offsetSquared);
        return List.of(line.offset(along, offset), line.offset(along, -offset));
    }
}
