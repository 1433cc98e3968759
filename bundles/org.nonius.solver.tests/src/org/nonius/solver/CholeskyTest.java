package org.nonius.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sparse solver against EJML's dense routines. */
class CholeskyTest extends SolverContract {
    private static final Runnable GO_ON = () -> {};

    static Optional<Answer> solve(SymmetricMatrix matrix, double[] right) {
        Cholesky factor = Cholesky.of(matrix, GO_ON);
        SymmetricMatrix inverse = factor.selectedInverse(GO_ON);
        return factor.defect() > 0
                ? Optional.empty()
                : Optional.of(new Answer(factor.solve(right), factor.quadraticForm(right), inverse::get));
    }

    @Override
    Optional<Answer> solve(RandomSystem system, double[] right) {
        return solve(system.sparse(Layout.unknown(system.size())), right);
    }

    @Test
    void aFrontWideEnoughForThreadsAgreesWithEjml() {
        solvesAndInvertsLikeEjml(1000, 150);
    }

    @RepeatedTest(10)
    void findsTheRankAndANullVector(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        int size = 30;
        List<int[]> cliques = Stream.generate(
                        () -> random.ints(0, size).distinct().limit(3).toArray())
                .limit(26)
                .toList();
        RandomSystem system = RandomSystem.on(size, cliques, random);
        DMatrixRMaj dense = system.dense();
        Cholesky factor = Cholesky.of(system.sparse(Layout.unknown(size)), GO_ON);
        assertEquals(size - MatrixFeatures_DDRM.rank(dense, 1e-13), factor.defect());
        DMatrixRMaj vector = DMatrixRMaj.wrap(size, 1, factor.genericNullVector());
        double largest = CommonOps_DDRM.elementMaxAbs(vector);
        assertTrue(largest >= 1);
        assertEquals(0, CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.mult(dense, vector, null)) / largest, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGridFillsFarLessThanItsBand(boolean placed) {
        int side = 150;
        int size = side * side;
        List<int[]> cliques = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            cliques.add(new int[] {i, i % side + 1 < side ? i + 1 : -1});
            cliques.add(new int[] {i, i + side < size ? i + side : -1});
        }
        Layout layout = new Layout(
                IntStream.range(0, size).toArray(),
                IntStream.range(0, size).mapToDouble(i -> i / side).toArray(),
                IntStream.range(0, size).mapToDouble(i -> i % side).toArray());
        // George's bound for a k by k grid is 31/4 k² log₂ k; the band holds k³.
        double bound = 31 / 4.0 * size * Math.log(side) / Math.log(2);
        assertTrue(Structure.analyse(cliques, placed ? layout : Layout.unknown(size), GO_ON)
                        .factorEntries()
                < bound);
    }

    @Test
    void aStationWithManyTargetsDoesNotFill() {
        int size = 5000;
        List<int[]> star = IntStream.range(1, size)
                .mapToObj(target -> new int[] {0, target})
                .toList();
        assertTrue(Structure.analyse(star, Layout.unknown(size), GO_ON).factorEntries() < 3 * size);
    }
}
