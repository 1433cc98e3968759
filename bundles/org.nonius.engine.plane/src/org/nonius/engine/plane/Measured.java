package org.nonius.engine.plane;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonius.geometry.Angles;
import org.nonius.model.network.Observation;

/**
 * An angle or a length, perhaps the mean of several observations.
 *
 * @param value in radians or metres, like the sigma
 */
public record Measured(double value, double sigma, List<Observation> sources) {
    /** The weighted mean. Angles must already lie within a half turn of each other. */
    public static Optional<Measured> mean(List<Measured> all) {
        double weights = all.stream().mapToDouble(Measured::weight).sum();
        return all.size() < 2
                ? all.stream().findFirst()
                : Optional.of(new Measured(
                        all.stream()
                                        .mapToDouble(one -> one.weight() * one.value)
                                        .sum()
                                / weights,
                        1 / Math.sqrt(weights),
                        all.stream()
                                .flatMap(one -> one.sources.stream())
                                .distinct()
                                .toList()));
    }

    /** The weighted mean of angles, in [0, 2π). */
    public static Optional<Measured> meanAngle(List<Measured> all) {
        return mean(all.stream()
                        .map(one -> one.with(all.get(0).value + Angles.signed(one.value - all.get(0).value)))
                        .toList())
                .map(mean -> mean.with(Angles.positive(mean.value)));
    }

    public double weight() {
        return 1 / (sigma * sigma);
    }

    /** Another value from the same observations. */
    public Measured with(double other) {
        return new Measured(other, sigma, sources);
    }

    /** The difference from an independent measurement. */
    public Measured minus(Measured other) {
        return new Measured(
                value - other.value,
                Math.hypot(sigma, other.sigma),
                Stream.concat(other.sources.stream(), sources.stream()).toList());
    }
}
