package org.nonius.geometry;

import java.util.List;
import java.util.Optional;

/** A sight from a point along a bearing. Its cuts treat it as a whole line; {@link #along} tells ahead from behind. */
public record Ray(PlaneVector origin, double bearing) {
    /** The polar point at this distance. */
    public PlaneVector at(double distance) {
        return origin.plus(PlaneVector.polar(bearing, distance));
    }

    /** The offset point: so far along the ray, then square to its right. */
    public PlaneVector offset(double along, double right) {
        return origin.plus(new PlaneVector(along, right).turned(bearing));
    }

    /** How far ahead of the origin the foot of a point lies. */
    public double along(PlaneVector point) {
        return PlaneVector.polar(bearing, 1).dot(point.minus(origin));
    }

    /** How far a point lies to the right of the ray. */
    public double across(PlaneVector point) {
        return PlaneVector.polar(bearing, 1).cross(point.minus(origin));
    }

    /** The forward intersection; empty for parallel rays. */
    public Optional<PlaneVector> cut(Ray other) {
        double sine = Math.sin(bearing - other.bearing);
        return Math.abs(sine) < 1e-12 ? Optional.empty() : Optional.of(at(-other.across(origin) / sine));
    }

    /** The two cuts with a circle in the ray's direction, or none. */
    public List<PlaneVector> cut(Circle circle) {
        double offset = across(circle.centre());
        double halfChordSquared = (circle.radius() - offset) * (circle.radius() + offset);
        if (halfChordSquared < 0) {
            return List.of();
        }
        double foot = along(circle.centre());
        return List.of(at(foot - Math.sqrt(halfChordSquared)), at(foot + Math.sqrt(halfChordSquared)));
    }
}
