package org.nonius.geometry;

import java.util.Optional;

/**
 * The three-point resection: a station sees the targets a, b and c, with the clockwise angle alpha from a to b and
 * beta from b to c. It has no solution where the station lies on the circle through the targets, the danger circle.
 */
public record Resection(PlaneVector a, PlaneVector b, PlaneVector c, double alpha, double beta) {
    /** The angle in [0, π/2] at which the circles over ab and bc cut. It is zero on the danger circle. */
    public double cutAngle() {
        double atMiddle = b.bearingTo(a) - b.bearingTo(c);
        return Math.asin(Math.abs(Math.sin(alpha + beta + atMiddle)));
    }

    /** The station; empty on the danger circle, and where no point sees the targets in these angles. */
    public Optional<PlaneVector> station() {
        if (cutAngle() < 1e-9) {
            return Optional.empty();
        }
        // Morpurgo's formula for the middle ray, multiplied out so that a straight angle needs no special case.
        PlaneVector middle = a.minus(b)
                .times(Math.cos(alpha) * Math.sin(beta))
                .plus(c.minus(b).times(Math.cos(beta) * Math.sin(alpha)))
                .plus(a.minus(c).right().times(Math.sin(alpha) * Math.sin(beta)));
        double bearing = middle.bearing();
        Ray outer = Math.abs(Math.sin(alpha)) > Math.abs(Math.sin(beta))
                ? new Ray(a, bearing - alpha)
                : new Ray(c, bearing + beta);
        return new Ray(b, bearing).cut(outer).filter(this::seesTheAngles);
    }

    /** The formula cannot tell a direction from its opposite. */
    private boolean seesTheAngles(PlaneVector station) {
        double middle = station.bearingTo(b);
        return Math.cos(middle - station.bearingTo(a) - alpha) > 0
                && Math.cos(station.bearingTo(c) - middle - beta) > 0;
    }
}
