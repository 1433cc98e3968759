package org.nonius.geometry;

import java.util.Arrays;

/** Arithmetic on the circle, in radians. */
public final class Angles {
    public static final double FULL_TURN = 2 * Math.PI;

    private Angles() {}

    /** The same direction in [0, 2π). */
    public static double positive(double angle) {
        double reduced = angle - FULL_TURN * Math.floor(angle / FULL_TURN);
        return reduced >= FULL_TURN || reduced < 0 ? 0 : reduced;
    }

    /** The same direction in [−π, π]. */
    public static double signed(double angle) {
        return angle - FULL_TURN * Math.rint(angle / FULL_TURN);
    }

    /** The median of one or more directions that mostly agree, in [0, 2π). It is right across the zero mark. */
    public static double median(double... angles) {
        double sine = 0;
        double cosine = 0;
        for (double angle : angles) {
            sine += Math.sin(angle);
            cosine += Math.cos(angle);
        }
        double centre = Math.atan2(sine, cosine);
        double[] offsets = new double[angles.length];
        Arrays.setAll(offsets, i -> signed(angles[i] - centre));
        Arrays.sort(offsets);
        double low = offsets[(offsets.length - 1) / 2];
        double high = offsets[offsets.length / 2];
        // Halfway between two readings that disagree is wrong whichever of them is right.
        return positive(centre + (high - low < 0.01 ? (low + high) / 2 : low));
    }
}
