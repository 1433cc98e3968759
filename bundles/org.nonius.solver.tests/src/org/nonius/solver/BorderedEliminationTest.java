package org.nonius.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Tischendorf's four uses of the border, on three angles of a triangle and on a weighted mean. */
class BorderedEliminationTest extends SolverContract {
    @Override
    Optional<Answer> solve(RandomSystem system, double[] right) {
        int size = system.size();
        DMatrixRMaj bordered = new DMatrixRMaj(size + 1, size + 1);
        CommonOps_DDRM.insert(system.dense(), bordered, 0, 0);
        IntStream.range(0, size).forEach(row -> bordered.set(row, size, -right[row]));
        Map<Integer, double[]> columns = new HashMap<>();
        return BorderedElimination.of(bordered.get2DData())
                .map(done -> new Answer(
                        done.solution(),
                        -done.corner(),
                        (column, row) -> columns.computeIfAbsent(column, done::inverseColumn)[row]));
    }

    private static BorderedElimination of(double[]... rows) {
        return BorderedElimination.of(rows).orElseThrow();
    }

    @Test
    void observationEquationsYieldTheSumOfSquares() {
        // The mean of 1, 2 and 6 is 3, with [vv] = 4 + 1 + 9.
        BorderedElimination mean = of(new double[] {3, -9}, new double[] {-9, 41});
        assertArrayEquals(new double[] {3}, mean.solution(), 1e-12);
        assertEquals(14, mean.corner(), 1e-12);
    }

    @Test
    void conditionEquationsYieldItNegated() {
        // A triangle that misses by 6 gives each angle −2.
        BorderedElimination triangle = of(new double[] {3, 6}, new double[] {6, 0});
        assertArrayEquals(new double[] {-2}, triangle.solution(), 1e-12);
        assertEquals(-12, triangle.corner(), 1e-12);
    }

    @Test
    void aFunctionYieldsItsWeight() {
        // An adjusted angle of a triangle has 1/P = 2/3, whether it is an unknown or an observation.
        BorderedElimination byUnknowns = of(new double[] {2, 1, 1}, new double[] {1, 2, 0}, new double[] {1, 0, 0});
        assertEquals(-2.0 / 3, byUnknowns.corner(), 1e-12);
        assertArrayEquals(new double[] {-1.0 / 3, 2.0 / 3}, byUnknowns.inverseColumn(1), 1e-12);
        assertEquals(2.0 / 3, of(new double[] {3, 1}, new double[] {1, 1}).corner(), 1e-12);
    }

    @Test
    void aSingularSystemHasNoElimination() {
        assertEquals(Optional.empty(), BorderedElimination.of(new double[][] {{1, 2, 0}, {2, 4, 0}, {0, 0, 0}}));
    }
}
