package org.nonius.engine.traverse.course;

import org.nonius.engine.plane.Measured;

/**
 * A measured angle of a traverse, clockwise from behind to ahead.
 *
 * @param index of its station in the route
 * @param spread its share of the angular misclosure, in radians
 */
public record Bend(int index, String station, String behind, String ahead, Measured angle, double spread) {
    Bend withSpread(double share) {
        return new Bend(index, station, behind, ahead, angle, share);
    }
}
