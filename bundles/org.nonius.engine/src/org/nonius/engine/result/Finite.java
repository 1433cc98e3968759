package org.nonius.engine.result;

import java.util.OptionalDouble;

/** Keeps NaN out of results. Inside them it marks an absent number. */
final class Finite {
    private Finite() {}

    static double require(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " is not a finite number");
        }
        return value;
    }

    static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
