package org.nonius.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Where x and y point, named by their compass letters. Conversions only swap and negate, so they are exact. */
public enum Axes {
    NE,
    EN,
    SW,
    WS,
    NW,
    WN,
    SE,
    ES;

    /** The two letters in lower case, as in "ne". */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The axes with these two letters, in either case. */
    public static Optional<Axes> of(String id) {
        return Arrays.stream(values())
                .filter(axes -> axes.name().equalsIgnoreCase(id))
                .findFirst();
    }

    /** As in "x north, y east". */
    public String describe() {
        String meridian = northSign() > 0 ? "north" : "south";
        String parallel = eastSign() > 0 ? "east" : "west";
        return xIsMeridian() ? "x " + meridian + ", y " + parallel : "x " + parallel + ", y " + meridian;
    }

    /** Whether x points north or south. */
    public boolean xIsMeridian() {
        return this == NE || this == NW || this == SE || this == SW;
    }

    /** +1 if an axis points north, −1 if one points south. */
    public int northSign() {
        return name().indexOf('N') >= 0 ? 1 : -1;
    }

    /** +1 if an axis points east, −1 if one points west. */
    public int eastSign() {
        return name().indexOf('E') >= 0 ? 1 : -1;
    }

    // Adding zero turns a negated zero back into plain zero.

    /** The coordinate along the first axis. */
    public double x(PlaneVector position) {
        return (xIsMeridian() ? northSign() * position.north() : eastSign() * position.east()) + 0.0;
    }

    /** The coordinate along the second axis. */
    public double y(PlaneVector position) {
        return (xIsMeridian() ? eastSign() * position.east() : northSign() * position.north()) + 0.0;
    }

    /** The position that has these coordinates along the two axes. */
    public PlaneVector position(double x, double y) {
        return new PlaneVector(northSign() * (xIsMeridian() ? x : y) + 0.0, eastSign() * (xIsMeridian() ? y : x) + 0.0);
    }
}
