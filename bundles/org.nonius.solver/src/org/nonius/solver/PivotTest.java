package org.nonius.solver;

import java.util.SplittableRandom;

/**
 * Tells a pivot that is zero but for rounding from one that is merely small.
 *
 * <p>A pivot equals zᵀNz for the motion z in which its unknown moves by one and the earlier unknowns follow freely. Its
 * rounding error grows with Σ Nᵢᵢzᵢ², which far exceeds the pivot's own diagonal entry when a long lever moves. Random
 * right-hand sides estimate that sum. They run through the elimination as further rows at the end of each column.
 */
final class PivotTest {
    static final int PROBES = 4;

    /** About a hundred times the rounding unit. */
    private static final double TOLERANCE = 2e-14;

    private PivotTest() {}

    /** Starts the probes of a column. They depend on its number alone, not on when it is reached. */
    static void start(double[] column, int number, double diagonal) {
        SplittableRandom random = new SplittableRandom(number);
        // Uniform in ±√3 has unit variance.
        double bound = Math.sqrt(3 * diagonal);
        for (int i = column.length - PROBES; i < column.length; i++) {
            column[i] = bound * random.nextDouble(-1, 1);
        }
    }

    /** For a column from which all earlier ones are eliminated. The diagonal entry is that of the matrix. */
    static boolean accepts(double[] column, double pivot, double diagonal) {
        double lever = 0;
        for (int i = column.length - PROBES; i < column.length; i++) {
            lever += column[i] * column[i] / PROBES;
        }
        return pivot > TOLERANCE * (lever + diagonal);
    }
}
