package org.nonius.engine.traverse.course;

import java.util.Map;
import org.nonius.geometry.PlaneVector;

/**
 * A condition: these legs must close, or lead from one known point to another.
 *
 * @param signs by the index of a leg, +1 or −1 as it is walked forwards or backwards
 * @param misclosure the given step minus the computed one
 */
public record Loop(String name, Map<Integer, Integer> signs, PlaneVector misclosure) {}
