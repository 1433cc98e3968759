package org.nonius.solver;

/** The inner loop of the factorisation and of the inverse. */
final class DenseKernel {
    private DenseKernel() {}

    /**
     * Subtracts Σ factors[k] · vectors[k][i], for k from firstVector to below endVector, from target[i] in a range.
     * All arrays share the index i, which lets the compiler use vector instructions.
     */
    static void subtractCombination(
            double[] target, int from, int to, double[][] vectors, double[] factors, int firstVector, int endVector) {
        int k = firstVector;
        for (; k + 4 <= endVector; k += 4) {
            subtractFour(target, from, to, vectors, factors, k);
        }
        for (; k < endVector; k++) {
            double[] vector = vectors[k];
            double factor = factors[k];
            for (int i = from; i < to; i++) {
                target[i] -= factor * vector[i];
            }
        }
    }

    private static void subtractFour(double[] target, int from, int to, double[][] vectors, double[] factors, int k) {
        double[] v0 = vectors[k];
        double[] v1 = vectors[k + 1];
        double[] v2 = vectors[k + 2];
        double[] v3 = vectors[k + 3];
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int i = from; i < to; i++) {
            target[i] -= f0 * v0[i] + f1 * v1[i] + (f2 * v2[i] + f3 * v3[i]);
        }
    }
}
