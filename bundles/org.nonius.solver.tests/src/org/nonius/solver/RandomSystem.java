package org.nonius.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Observation equations: the unknowns of each row, and its coefficients. */
record RandomSystem(int size, List<int[]> cliques, List<double[]> rows) {
    static RandomSystem on(int size, List<int[]> cliques, Random random) {
        return new RandomSystem(
                size,
                cliques,
                cliques.stream()
                        .map(clique -> random.doubles(clique.length, -1, 1).toArray())
                        .toList());
    }

    /** Four rows for each unknown, mostly among its neighbours. */
    static RandomSystem regular(int size, int unknownsInRow) {
        Random random = new Random(size);
        List<int[]> cliques = new ArrayList<>();
        for (int row = 0; row < 4 * size; row++) {
            int first = row % size;
            IntStream others = IntStream.range(1, unknownsInRow)
                    .map(i -> (first + random.nextInt(random.nextInt(20) == 0 ? size : 4)) % size);
            cliques.add(IntStream.concat(IntStream.of(first), others).distinct().toArray());
        }
        return on(size, cliques, random);
    }

    DMatrixRMaj dense() {
        DMatrixRMaj design = new DMatrixRMaj(rows.size(), size);
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < cliques.get(row).length; i++) {
                design.set(row, cliques.get(row)[i], rows.get(row)[i]);
            }
        }
        return CommonOps_DDRM.multTransA(design, design, null);
    }

    SymmetricMatrix sparse(Layout layout) {
        SymmetricMatrix matrix = new SymmetricMatrix(Structure.analyse(cliques, layout, () -> {}));
        for (int row = 0; row < rows.size(); row++) {
            int[] clique = cliques.get(row);
            for (int a = 0; a < clique.length; a++) {
                for (int b = 0; b <= a; b++) {
                    matrix.add(clique[a], clique[b], rows.get(row)[a] * rows.get(row)[b]);
                }
            }
        }
        return matrix;
    }
}
