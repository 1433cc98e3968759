package org.nonius.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every solver of normal equations must do. EJML's plain dense routines are the oracle. */
abstract class SolverContract {
    /** The solution of N x = b, bᵀN⁻¹b, and N⁻¹ for any two unknowns that share an observation. */
    record Answer(double[] solution, double quadraticForm, ToDoubleBiFunction<Integer, Integer> inverse) {}

    /** Empty if it finds the matrix singular. */
    abstract Optional<Answer> solve(RandomSystem system, double[] right);

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "7, 3", "17, 17", "40, 3", "300, 3", "300, 40", "700, 60"})
    void solvesAndInvertsLikeEjml(int size, int unknownsInRow) {
        RandomSystem system = RandomSystem.regular(size, unknownsInRow);
        DMatrixRMaj inverse = system.dense();
        assertTrue(CommonOps_DDRM.invert(inverse));
        DMatrixRMaj right =
                DMatrixRMaj.wrap(size, 1, new Random(size).doubles(size).toArray());
        DMatrixRMaj expected = CommonOps_DDRM.mult(inverse, right, null);

        Answer solved = solve(system, right.data).orElseThrow();

        assertArrayEquals(expected.data, solved.solution(), 1e-9);
        assertEquals(CommonOps_DDRM.dot(expected, right), solved.quadraticForm(), 1e-8);
        for (int[] clique : system.cliques().subList(0, size)) {
            for (int other : clique) {
                assertEquals(inverse.get(clique[0], other), solved.inverse().applyAsDouble(clique[0], other), 1e-9);
            }
        }
    }

    @Test
    void noticesAnUnknownThatNothingDetermines() {
        RandomSystem twins = new RandomSystem(
                3, List.of(new int[] {0, 1}, new int[] {2}), List.of(new double[] {1, 2}, new double[] {1}));
        assertEquals(Optional.empty(), solve(twins, new double[3]));
    }
}
