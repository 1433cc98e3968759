package org.nonius.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.Angles;
import org.nonius.model.fieldbook.Correction;
import org.nonius.model.fieldbook.Face;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Round;

/**
 * The readings of one round to one target, meaned over both faces. Angles are radians, as face I would read them.
 *
 * @param directionDifference face II less a half turn, minus face I: twice the collimation error
 * @param indexError what the zenith angles of the two faces lack of a full turn, halved
 */
public record FaceMean(
        List<Reading> readings,
        OptionalDouble direction,
        OptionalDouble directionDifference,
        OptionalDouble zenith,
        OptionalDouble indexError) {
    /** One for each target and target height among the enabled readings, in the order of first reading. */
    public static List<FaceMean> of(Round round) {
        Map<List<Object>, List<Reading>> byTarget = new LinkedHashMap<>();
        for (Reading reading : round.getReadings()) {
            if (!reading.isDisabled() && reading.getTarget() != null && reading.getRepetitions() == 0) {
                byTarget.computeIfAbsent(
                                List.of(
                                        reading.getTarget(),
                                        Objects.requireNonNullElse(reading.getTargetHeight(), 0.0)),
                                key -> new ArrayList<>())
                        .add(reading);
            }
        }
        return byTarget.values().stream().map(FaceMean::of).toList();
    }

    /** As recorded, or else as the zenith angle shows. */
    public static boolean isFaceTwo(Reading reading) {
        return reading.getFace() == Face.TWO
                || reading.getFace() == Face.UNKNOWN && reading.getZenith() != null && reading.getZenith() > Math.PI;
    }

    /** The mean slope distance, with the prism constant and the ppm that the readings do not yet contain. */
    public OptionalDouble slopeDistance() {
        return distance(Reading::getSlopeDistance);
    }

    /** Corrected like the slope distance. */
    public OptionalDouble horizontalDistance() {
        return distance(Reading::getHorizontalDistance);
    }

    private OptionalDouble distance(Function<Reading, @Nullable Double> value) {
        return readings.stream()
                .flatMapToDouble(reading -> {
                    Double raw = value.apply(reading);
                    return raw == null
                            ? DoubleStream.empty()
                            : DoubleStream.of(
                                    raw * (1 + 1e-6 * pending(reading, reading.getPpm(), Correction.ATMOSPHERE))
                                            + pending(reading, reading.getPrismConstant(), Correction.PRISM_CONSTANT));
                })
                .average();
    }

    private static double pending(Reading reading, @Nullable Double value, Correction correction) {
        return value == null || reading.getApplied().contains(correction) ? 0 : value;
    }

    private static FaceMean of(List<Reading> readings) {
        OptionalDouble one = mean(readings.stream()
                .filter(reading -> !isFaceTwo(reading) && reading.getDirection() != null)
                .mapToDouble(Reading::getDirection));
        OptionalDouble two = mean(readings.stream()
                .filter(reading -> isFaceTwo(reading) && reading.getDirection() != null)
                .mapToDouble(reading -> reading.getDirection() - Math.PI));
        OptionalDouble up = mean(readings.stream()
                .filter(reading -> reading.getZenith() != null && reading.getZenith() <= Math.PI)
                .mapToDouble(Reading::getZenith));
        OptionalDouble over = mean(readings.stream()
                .filter(reading -> reading.getZenith() != null && reading.getZenith() > Math.PI)
                .mapToDouble(reading -> Angles.FULL_TURN - reading.getZenith()));
        return new FaceMean(
                readings,
                mean(DoubleStream.concat(one.stream(), two.stream())),
                difference(one, two, 1),
                mean(DoubleStream.concat(up.stream(), over.stream())),
                difference(up, over, 0.5));
    }

    private static OptionalDouble difference(OptionalDouble first, OptionalDouble second, double factor) {
        return first.isPresent() && second.isPresent()
                ? OptionalDouble.of(factor * Angles.signed(second.getAsDouble() - first.getAsDouble()))
                : OptionalDouble.empty();
    }

    /** Right across the zero mark. */
    private static OptionalDouble mean(DoubleStream angles) {
        double[] all = angles.toArray();
        return Arrays.stream(all).map(angle -> Angles.signed(angle - all[0])).average().stream()
                .map(offset -> Angles.positive(all[0] + offset))
                .findFirst();
    }
}
