package org.nonius.engine.result;

import java.util.Map;
import java.util.stream.Stream;
import org.nonius.geometry.PlaneCovariance;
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

    /** Of the difference of two positions. It gives their relative ellipse. */
    default PlaneCovariance relative(String one, String other) {
        double[] variances = Stream.of(new PlaneVector(1, 0), new PlaneVector(0, 1), new PlaneVector(1, 1))
                .mapToDouble(along -> variance(Map.of(one, along, other, along.times(-1))))
                .toArray();
        return new PlaneCovariance(variances[0], (variances[2] - variances[0] - variances[1]) / 2, variances[1]);
    }
}
