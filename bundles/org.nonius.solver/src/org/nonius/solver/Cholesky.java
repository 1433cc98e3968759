package org.nonius.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * The factor L of a positive semidefinite matrix N = LLᵀ, by the multifrontal method (Liu 1992).
 *
 * <p>An unknown that depends on earlier ones is dropped: it is held at zero, so that solutions and inverses are those
 * of a generalised inverse. Its column of L is zero.
 */
public final class Cholesky {
    final Structure structure;
    /** By supernode and column within it; each column is indexed like the supernode's rows. */
    final double[][][] blocks;

    private int defect;

    private Cholesky(Structure structure) {
        this.structure = structure;
        blocks = new double[structure.supernodes.nodes.size()][][];
    }

    /** Factorises the matrix. The checkpoint is called often, and cancels by throwing. */
    public static Cholesky of(SymmetricMatrix matrix, Runnable checkpoint) {
        Cholesky factor = new Cholesky(matrix.structure);
        PivotTest pivots = new PivotTest(matrix);
        Deque<double[][]> updates = new ArrayDeque<>();
        for (Supernodes.Node node : matrix.structure.supernodes.nodes) {
            double[][] columns = assemble(matrix, node);
            double[][] update = new double[node.rows.length][];
            for (int i = node.width; i < update.length; i++) {
                update[i] = new double[i + 1];
            }
            for (Supernodes.Node child : node.children) {
                extendAdd(child, updates.pop(), columns, update);
            }
            factor.eliminate(node, columns, update, pivots, checkpoint);
            factor.blocks[node.index] = columns;
            if (!node.isRoot()) {
                updates.push(update);
            }
        }
        return factor;
    }

    /** How many unknowns were dropped. */
    public int defect() {
        return defect;
    }

    /** Solves N x = b. */
    public double[] solve(double[] rightHandSide) {
        return backward(forward(rightHandSide), () -> 0);
    }

    /** bᵀN⁻¹b, from the forward elimination alone: what one more row on the normal equations yields. */
    public double quadraticForm(double[] vector) {
        double sum = 0;
        for (double reduced : forward(vector)) {
            sum += reduced * reduced;
        }
        return sum;
    }

    /** A solution of N z = 0 that mixes all independent ones: it is nonzero exactly where some solution is. */
    public double[] genericNullVector() {
        SplittableRandom random = new SplittableRandom(2);
        return backward(new double[structure.size], () -> random.nextDouble(1, 2));
    }

    /** The entries of the inverse that lie on the pattern of N. */
    public SymmetricMatrix selectedInverse(Runnable checkpoint) {
        return SelectedInverse.of(this, checkpoint);
    }

    private static double[][] assemble(SymmetricMatrix matrix, Supernodes.Node node) {
        Incidence pattern = matrix.structure.pattern;
        double[][] columns = new double[node.width][node.rows.length];
        for (int j = 0; j < node.width; j++) {
            int place = j;
            for (int at = pattern.starts[node.rows[j]]; at < pattern.starts[node.rows[j] + 1]; at++) {
                while (node.rows[place] != pattern.items[at]) {
                    place++;
                }
                columns[j][place] = matrix.values[at];
            }
        }
        return columns;
    }

    /** An update holds row i of its lower triangle in update[i], so that it shares its index with the columns. */
    private static void extendAdd(Supernodes.Node child, double[][] from, double[][] columns, double[][] update) {
        int[] place = child.inParent;
        for (int i = child.width; i < place.length; i++) {
            double[] row = from[i];
            int j = child.width;
            for (; j <= i && place[j] < columns.length; j++) {
                columns[place[j]][place[i]] += row[j];
            }
            double[] target = update[place[i]];
            for (; j <= i; j++) {
                target[place[j]] += row[j];
            }
        }
    }

    private void eliminate(
            Supernodes.Node node, double[][] columns, double[][] update, PivotTest pivots, Runnable checkpoint) {
        int height = node.rows.length;
        double[] factors = new double[node.width];
        for (int j = 0; j < height; j++) {
            if (j % 64 == 0) {
                checkpoint.run();
            }
            int finished = Math.min(j, node.width);
            for (int k = 0; k < finished; k++) {
                factors[k] = columns[k][j];
            }
            if (j < node.width) {
                DenseKernel.subtractCombination(columns[j], j, height, columns, factors, 0, finished);
                finishColumn(node.rows, columns[j], j, pivots);
            } else {
                DenseKernel.subtractCombination(update[j], node.width, j + 1, columns, factors, 0, finished);
            }
        }
    }

    private void finishColumn(int[] rows, double[] column, int own, PivotTest pivots) {
        if (!pivots.accepts(rows[own], column[own])) {
            Arrays.fill(column, 0);
            defect++;
            return;
        }
        double scale = 1 / Math.sqrt(column[own]);
        for (int i = own; i < column.length; i++) {
            column[i] *= scale;
        }
        pivots.eliminate(rows, column, own);
    }

    /** L⁻¹b, by column. */
    private double[] forward(double[] byUnknown) {
        double[] x = new double[structure.size];
        for (int unknown = 0; unknown < x.length; unknown++) {
            x[structure.columnOf[unknown]] = byUnknown[unknown];
        }
        for (Supernodes.Node node : structure.supernodes.nodes) {
            int[] rows = node.rows;
            for (int j = 0; j < node.width; j++) {
                double[] column = blocks[node.index][j];
                double solved = column[j] == 0 ? 0 : x[rows[j]] / column[j];
                x[rows[j]] = solved;
                for (int i = j + 1; solved != 0 && i < rows.length; i++) {
                    x[rows[i]] -= column[i] * solved;
                }
            }
        }
        return x;
    }

    /** L⁻ᵀx, by unknown. */
    private double[] backward(double[] x, DoubleSupplier valueOfDropped) {
        for (int index = blocks.length - 1; index >= 0; index--) {
            int[] rows = structure.supernodes.nodes.get(index).rows;
            for (int j = blocks[index].length - 1; j >= 0; j--) {
                double[] column = blocks[index][j];
                double rest = x[rows[j]];
                for (int i = j + 1; i < rows.length; i++) {
                    rest -= column[i] * x[rows[i]];
                }
                x[rows[j]] = column[j] == 0 ? valueOfDropped.getAsDouble() : rest / column[j];
            }
        }
        double[] byUnknown = new double[x.length];
        Arrays.setAll(byUnknown, unknown -> x[structure.columnOf[unknown]]);
        return byUnknown;
    }
}
