package org.nonius.engine.network.start;

import org.nonius.engine.network.equation.Site;

/** What was observed between two points, in either direction. */
final class Line {
    /** The group of the lines whose bearings are known from north. */
    static final int ABSOLUTE = 0;

    final Site first;
    final Site second;
    /** Horizontal; NaN if not known. */
    double length = Double.NaN;
    /** Lines that angles join form a group and share one unknown orientation; −1 if no angle touches the line. */
    int group = -1;

    /** From the first point to the second, but for the group's orientation. */
    private double bearing;

    Line(Site first, Site second) {
        this.first = first;
        this.second = second;
    }

    Site other(Site end) {
        return end == first ? second : first;
    }

    boolean hasLength() {
        return length > 0;
    }

    boolean hasBearing() {
        return group >= 0;
    }

    /** Relative to the group's orientation. */
    double bearingFrom(Site end) {
        return end == first ? bearing : bearing + Math.PI;
    }

    void setBearing(int newGroup, Site from, double value) {
        group = newGroup;
        bearing = from == first ? value : value - Math.PI;
    }
}
