package org.nonius.solver;

/**
 * A few vectors that are updated together, so that what they draw on is read from memory once. This is the inner loop
 * of the factorisation and of the inverse. All arrays share one index, which lets the compiler use vector instructions;
 * EJML's products, which do not, reach less than half the speed.
 */
final class Panel {
    static final int WIDTH = 16;

    /** A long update is cut into strips of at least this length, which fit the cache and go to different threads. */
    private static final int STRIP = 320;

    private static final int FEWEST_SOURCES_FOR_THREADS = 64;

    private final double[][] targets;
    private final int first;
    private final int end;
    /** By target, from the first, and then by source. */
    private final double[][] factors;

    Panel(double[][] targets, int first, int end, double[][] factors) {
        this.targets = targets;
        this.first = first;
        this.end = end;
        this.factors = factors;
    }

    /** Subtracts Σₖ factors[t][k] · sources[k][i] from each target t, for k and i in their ranges. */
    void subtract(double[][] sources, int firstSource, int endSource, int from, int to) {
        int strips = endSource - firstSource < FEWEST_SOURCES_FOR_THREADS ? 1 : (to - from) / STRIP;
        if (strips <= 1) {
            subtractStrip(sources, firstSource, endSource, from, to);
            return;
        }
        Workers.forEachPiece(
                strips,
                strip -> subtractStrip(
                        sources,
                        firstSource,
                        endSource,
                        from + (int) ((long) (to - from) * strip / strips),
                        from + (int) ((long) (to - from) * (strip + 1) / strips)));
    }

    /** The same for one vector. */
    static void subtract(
            double[] target, double[] factors, double[][] sources, int firstSource, int endSource, int from, int to) {
        int k = firstSource;
        for (; k + 4 <= endSource; k += 4) {
            subtractFour(target, factors, sources, k, from, to);
        }
        for (; k < endSource; k++) {
            double[] source = sources[k];
            double factor = factors[k];
            for (int i = from; i < to; i++) {
                target[i] -= factor * source[i];
            }
        }
    }

    private void subtractStrip(double[][] sources, int firstSource, int endSource, int from, int to) {
        for (int k = firstSource; k < endSource; k += 4) {
            for (int t = first; t < end; t++) {
                subtract(targets[t], factors[t - first], sources, k, Math.min(k + 4, endSource), from, to);
            }
        }
    }

    private static void subtractFour(double[] target, double[] factors, double[][] sources, int k, int from, int to) {
        double[] s0 = sources[k];
        double[] s1 = sources[k + 1];
        double[] s2 = sources[k + 2];
        double[] s3 = sources[k + 3];
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int i = from; i < to; i++) {
            target[i] -= f0 * s0[i] + f1 * s1[i] + (f2 * s2[i] + f3 * s3[i]);
        }
    }
}
