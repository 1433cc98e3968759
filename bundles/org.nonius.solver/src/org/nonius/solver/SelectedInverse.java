package org.nonius.solver;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The inverse Z on the pattern of the matrix, by Takahashi's recurrence from the roots of the elimination tree down. A
 * supernode needs Z only among its own rows, and its parent has those that lie below its columns.
 */
final class SelectedInverse {
    /** A supernode that waits, with the inverse among its parent's rows. */
    private record Pending(Supernodes.Node node, double[][] parentFront) {}

    private SelectedInverse() {}

    static SymmetricMatrix of(Cholesky factor, Runnable checkpoint) {
        SymmetricMatrix inverse = new SymmetricMatrix(factor.structure);
        Deque<Pending> pending = new ArrayDeque<>();
        for (Supernodes.Node node : factor.structure.supernodes.nodes) {
            if (node.isRoot()) {
                pending.push(new Pending(node, new double[0][]));
            }
        }
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            Supernodes.Node node = next.node();
            double[][] front = inherit(node, next.parentFront());
            for (int j = node.width - 1; j >= 0; j--) {
                checkpoint.run();
                invertColumn(factor.blocks[node.index][j], j, front);
                keep(node.rows, j, front[j], inverse);
            }
            for (Supernodes.Node child : node.children) {
                pending.push(new Pending(child, front));
            }
        }
        return inverse;
    }

    private static double[][] inherit(Supernodes.Node node, double[][] parentFront) {
        int height = node.rows.length;
        double[][] front = new double[height][height];
        for (int i = node.width; i < height; i++) {
            double[] source = parentFront[node.inParent[i]];
            for (int j = node.width; j < height; j++) {
                front[i][j] = source[node.inParent[j]];
            }
        }
        return front;
    }

    private static void invertColumn(double[] column, int own, double[][] front) {
        if (column[own] == 0) {
            return;
        }
        double[] z = front[own];
        DenseKernel.subtractCombination(z, own + 1, z.length, front, column, own + 1, z.length);
        double reciprocal = 1 / column[own];
        double diagonal = reciprocal;
        for (int i = own + 1; i < z.length; i++) {
            z[i] *= reciprocal;
            front[i][own] = z[i];
            diagonal -= column[i] * z[i];
        }
        z[own] = diagonal * reciprocal;
    }

    private static void keep(int[] rows, int own, double[] z, SymmetricMatrix inverse) {
        Incidence pattern = inverse.structure.pattern;
        int place = own;
        for (int at = pattern.starts[rows[own]]; at < pattern.starts[rows[own] + 1]; at++) {
            while (rows[place] != pattern.items[at]) {
                place++;
            }
            inverse.values[at] = z[place];
        }
    }
}
