package org.nonius.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sparse solver against EJML's dense routines. */
class CholeskyTest {
    private static final Runnable GO_ON = () -> {};

    /** The normal equations of random rows on given cliques, both sparse and dense. */
    private static final class Sample {
        final SymmetricMatrix sparse;
        final DMatrixRMaj dense;

        Sample(int size, List<int[]> cliques, Layout layout, Random random) {

            sparse = new SymmetricMatrix(Structure.analyse(cliques, layout, GO_ON));
            dense = new DMatrixRMaj(size, size);
            for (int[] clique : cliques) {
                double[] row = random.doubles(clique.length, -1, 1).toArray();
                for (int a = 0; a < clique.length; a++) {
                    for (int b = 0; b < clique.length; b++) {
                        dense.add(clique[a], clique[b], row[a] * row[b]);
                        if (clique[a] <= clique[b]) {
                            sparse.add(clique[a], clique[b], row[a] * row[b]);
                        }
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "7, false", "40, true", "40, false", "300, true", "300, false"})
    void solvesAndInvertsLikeEjml(int size, boolean placed) {
        Random random = new Random(size);
        List<int[]> cliques = new ArrayList<>();
        for (int i = 0; i < 4 * size; i++) {
            int first = i % size;
            cliques.add(IntStream.of(
                            first,
                            (first + random.nextInt(4)) % size,
                            random.nextInt(20) == 0 ? random.nextInt(size) : first)
                    .distinct()
                    .toArray());
        }
        Layout layout = placed
                ? new Layout(
                        IntStream.range(0, size).map(i -> i / 2).toArray(),
                        random.doubles(size).toArray(),
                        random.doubles(size).toArray())
                : Layout.unknown(size);
        Sample sample = new Sample(size, cliques, layout, random);
        DMatrixRMaj inverse = sample.dense.copy();
        CommonOps_DDRM.invert(inverse);
        DMatrixRMaj right = DMatrixRMaj.wrap(size, 1, random.doubles(size).toArray());
        DMatrixRMaj expected = CommonOps_DDRM.mult(inverse, right, null);

        Cholesky factor = Cholesky.of(sample.sparse, GO_ON);
        assertEquals(0, factor.defect());
        assertArrayEquals(expected.data, factor.solve(right.data), 1e-9);
        assertEquals(CommonOps_DDRM.dot(expected, right), factor.quadraticForm(right.data), 1e-8);
        SymmetricMatrix selected = factor.selectedInverse(GO_ON);
        for (int[] clique : cliques) {
            for (int other : clique) {
                assertEquals(inverse.get(clique[0], other), selected.get(clique[0], other), 1e-9);
            }
        }
    }

    @RepeatedTest(10)
    void findsTheRankAndANullVector(RepetitionInfo repetition) {
        Random random = new Random(repetition.getCurrentRepetition());
        int size = 30;
        List<int[]> cliques = Stream.generate(
                        () -> random.ints(0, size).distinct().limit(3).toArray())
                .limit(26)
                .toList();
        Sample sample = new Sample(size, cliques, Layout.unknown(size), random);
        Cholesky factor = Cholesky.of(sample.sparse, GO_ON);
        assertEquals(size - MatrixFeatures_DDRM.rank(sample.dense, 1e-13), factor.defect());
        DMatrixRMaj vector = DMatrixRMaj.wrap(size, 1, factor.genericNullVector());
        double largest = CommonOps_DDRM.elementMaxAbs(vector);
        assertTrue(largest >= 1);
        assertEquals(0, CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.mult(sample.dense, vector, null)) / largest, 1e-9);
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
