package org.nonius.engine.intersection.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nonius.engine.plane.Locus;
import org.nonius.engine.plane.Measured;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;

/**
 * A measurement on a new point as a function of that point's position, all other points being known.
 *
 * @param sigma in radians, or metres for a distance
 * @param locus the ray or circle that it puts the point on; a direction from the point has none of its own
 */
public record Sighting(
        String name,
        boolean isAngular,
        double sigma,
        Function<PlaneVector, Fit> function,
        List<Measured> measurements,
        Optional<Locus> locus) {
    /** The residual, computed minus observed, and its change per metre that the point moves. */
    public record Fit(double residual, PlaneVector gradient) {
        Fit minus(Fit other) {
            return new Fit(Angles.signed(residual - other.residual), gradient.minus(other.gradient));
        }

        /** Of the bearing from the point to a known one. */
        static Fit ofBearing(PlaneVector point, PlaneVector known, double observed) {
            PlaneVector span = known.minus(point);
            return new Fit(
                    Angles.signed(span.bearing() - observed), span.right().times(-1 / span.dot(span)));
        }
    }

    public Fit at(PlaneVector position) {
        return function.apply(position);
    }
}
