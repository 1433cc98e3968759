package org.nonius.duplex;

/**
 * A line for the machine to cut with another.
 *
 * @param name of its station
 * @param bearing in radians from x towards y
 */
public record Beam(String name, double x, double y, double bearing) {
    /** The line ax + by = c. */
    public static Beam ofEquation(String name, double a, double b, double c) {
        if (a == 0 && b == 0) {
            throw new IllegalArgumentException("equation " + name + " has no unknown in it");
        }
        double bearing = Math.atan2(-a, b);
        return Math.abs(b) >= Math.abs(a) ? new Beam(name, 0, c / b, bearing) : new Beam(name, c / a, 0, bearing);
    }

    /** The same line after the system is turned about its origin. */
    Beam turned(double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        return new Beam(name, x * cosine - y * sine, x * sine + y * cosine, bearing + angle);
    }

    double steepness() {
        return Math.abs(Math.tan(bearing));
    }
}
