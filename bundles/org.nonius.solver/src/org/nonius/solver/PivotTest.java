package org.nonius.solver;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tells a pivot that is zero but for rounding from one that is merely small.
 *
 * <p>A pivot equals zᵀNz for the motion z in which its unknown moves by one and the earlier unknowns follow freely. Its
 * rounding error grows with Σ Nᵢᵢzᵢ², which far exceeds the pivot's own diagonal entry when a long lever moves. Random
 * right-hand sides that run through the elimination estimate that sum at no real cost.
 */
final class PivotTest {
    private static final int PROBES = 4;
    /** About a hundred times the rounding unit. */
    private static final double TOLERANCE = 2e-14;

    private final SymmetricMatrix matrix;
    private final double[] probes;

    PivotTest(SymmetricMatrix matrix) {
        this.matrix = matrix;
        probes = new double[matrix.structure.size * PROBES];
        SplittableRandom random = new SplittableRandom(1);
        // Uniform in ±√3 has unit variance.
        Arrays.setAll(probes, i -> Math.sqrt(3 * matrix.diagonalOfColumn(i / PROBES)) * random.nextDouble(-1, 1));
    }

    boolean accepts(int column, double pivot) {
        double lever = 0;
        for (int p = column * PROBES; p < (column + 1) * PROBES; p++) {
            lever += probes[p] * probes[p] / PROBES;
        }
        return pivot > TOLERANCE * (lever + matrix.diagonalOfColumn(column));
    }

    /** Eliminates with a finished column of the factor, whose diagonal entry is at the index {@code own}. */
    void eliminate(int[] rows, double[] column, int own) {
        for (int p = 0; p < PROBES; p++) {
            double solved = probes[rows[own] * PROBES + p] / column[own];
            for (int i = own + 1; i < rows.length; i++) {
                probes[rows[i] * PROBES + p] -= column[i] * solved;
            }
        }
    }
}
