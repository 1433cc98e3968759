package org.nonius.engine.result;

import java.util.Map;
import org.nonius.geometry.PlaneVector;

/** Carries the full covariance of the adjusted positions over to any function of them. */
@FunctionalInterface
public interface Propagation {
    /**
     * The variance of a function, scaled like the accuracies of the points.
     *
     * @param gradient by point name, the function's derivatives by north and east. Held points add nothing
     */
    double variance(Map<String, PlaneVector> gradient);
}
