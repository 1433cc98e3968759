package org.nonius.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.nonius.engine.network.system.Block;
import org.nonius.engine.network.system.Cofactors;
import org.nonius.engine.network.system.Dense;

/**
 * What the adjustment says about one observation. With the weight matrix P of its block and Qvv = P⁻¹ − AQAᵀ, the
 * redundancy number is (QvvP)ᵢᵢ and Baarda's w is (Pv)ᵢ / √(PQvvP)ᵢᵢ.
 *
 * @param w absent if nothing checks the observation
 */
record Reliability(double residual, double redundancy, OptionalDouble w) {
    /** With less of an error showing in the residual, w is mostly rounding. */
    private static final double UNCONTROLLED = 1e-4;

    /** One for each equation of the block. */
    static List<Reliability> of(Block block, Cofactors cofactors) {
        int size = block.equations.length;
        double[] residuals = new double[size];
        DMatrixRMaj adjusted = new DMatrixRMaj(size, size);
        DMatrixRMaj weights = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            residuals[i] = block.equations[i].residual();
            for (int j = 0; j < size; j++) {
                adjusted.set(i, j, j < i ? adjusted.get(j, i) : cofactors.of(block.equations[i], block.equations[j]));
                weights.set(i, j, block.weight(i, j));
            }
        }
        DMatrixRMaj absorbed = Dense.product(adjusted, weights);
        List<Reliability> all = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            double weightedResidual = 0;
            double variance = weights.get(i, i);
            for (int j = 0; j < size; j++) {
                weightedResidual += weights.get(i, j) * residuals[j];
                variance -= weights.get(i, j) * absorbed.get(j, i);
            }
            double redundancy = 1 - absorbed.get(i, i);
            all.add(new Reliability(
                    residuals[i],
                    size == 1 ? Math.max(0, Math.min(1, redundancy)) : redundancy,
                    variance > UNCONTROLLED * weights.get(i, i)
                            ? OptionalDouble.of(weightedResidual / Math.sqrt(variance))
                            : OptionalDouble.empty()));
        }
        return all;
    }
}
