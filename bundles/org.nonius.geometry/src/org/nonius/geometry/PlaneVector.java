package org.nonius.geometry;

/** A position or a displacement in the plane, in metres. */
public record PlaneVector(double north, double east) {
    public static final PlaneVector ZERO = new PlaneVector(0, 0);

    /** The bearing is clockwise from north, in radians. */
    public static PlaneVector polar(double bearing, double length) {
        return new PlaneVector(length * Math.cos(bearing), length * Math.sin(bearing));
    }

    public PlaneVector plus(PlaneVector other) {
        return new PlaneVector(north + other.north, east + other.east);
    }

    public PlaneVector minus(PlaneVector other) {
        return new PlaneVector(north - other.north, east - other.east);
    }

    public PlaneVector times(double factor) {
        return new PlaneVector(north * factor, east * factor);
    }

    /** Turned clockwise by a right angle. */
    public PlaneVector right() {
        return new PlaneVector(-east, north);
    }

    /** Turned clockwise. */
    public PlaneVector turned(double angle) {
        return times(Math.cos(angle)).plus(right().times(Math.sin(angle)));
    }

    public double dot(PlaneVector other) {
        return north * other.north + east * other.east;
    }

    /** The outer product: positive if the other vector points to the right of this one. */
    public double cross(PlaneVector other) {
        return north * other.east - east * other.north;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Clockwise from north, in [0, 2π). */
    public double bearing() {
        return Angles.positive(Math.atan2(east, north));
    }

    public double distanceTo(PlaneVector other) {
        return other.minus(this).length();
    }

    /** Clockwise from north, in [0, 2π). */
    public double bearingTo(PlaneVector other) {
        return other.minus(this).bearing();
    }
}
