package org.nonius.engine.result;

import java.util.OptionalDouble;
import org.nonius.geometry.Angles;

/** The orientation of a direction set: the bearing of the circle's zero. */
public final class OrientationResult {
    private final String station;
    private final double bearing;
    private final double sigma;

    private OrientationResult(String station, double bearing, double sigma) {
        this.station = station;
        this.bearing = bearing;
        this.sigma = sigma;
    }

    /** The bearing is clockwise from north, in radians. */
    public static OrientationResult of(String station, double bearing) {
        return new OrientationResult(station, Angles.positive(Finite.require(bearing, station)), Double.NaN);
    }

    public OrientationResult withSigma(double radians) {
        return new OrientationResult(station, bearing, Finite.require(radians, station));
    }

    public String station() {
        return station;
    }

    /** Clockwise from north, in [0, 2π). */
    public double bearing() {
        return bearing;
    }

    public OptionalDouble sigma() {
        return Finite.optional(sigma);
    }
}
