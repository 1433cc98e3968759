package org.nonius.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.ColumnCounts_DSCC;

/** Runs of columns of the factor that share their rows and are stored as one dense block. Children come first. */
final class Supernodes {
    /** A supernode: its own columns are the first {@code width} of its ascending rows. */
    static final class Node {
        final int index;
        final int[] rows;
        final int width;
        final List<Node> children = new ArrayList<>(2);
        /** For each row, its place among the parent's rows; unused for the node's own columns. */
        final int[] inParent;

        Node(int index, int[] rows, int width) {
            this.index = index;
            this.rows = rows;
            this.width = width;
            inParent = new int[rows.length];
        }

        boolean isRoot() {
            return rows.length == width;
        }
    }

    /** Small blocks cost more in overhead than their explicit zeros do. */
    private static final int FREE_ZEROS = 64;

    private static final double ZERO_SHARE = 0.1;

    final List<Node> nodes = new ArrayList<>();

    /** Takes the lower triangle and its elimination tree, both in postorder. */
    Supernodes(Incidence pattern, int[] parent) {
        int size = parent.length;
        int[] seenIn = new int[size];
        Arrays.fill(seenIn, -1);
        Deque<Node> orphans = new ArrayDeque<>();
        IntList rows = new IntList();
        List<Node> children = new ArrayList<>();
        int[] counts = columnCounts(pattern, parent);
        int first = 0;
        while (first < size) {
            int end = endOfRun(first, parent, counts);
            rows.clear();
            children.clear();
            collect(pattern.items, pattern.starts[first], pattern.starts[end], seenIn, rows);
            while (!orphans.isEmpty() && orphans.peek().rows[orphans.peek().width] < end) {
                Node child = orphans.pop();
                children.add(child);
                collect(child.rows, child.width, child.rows.length, seenIn, rows);
            }
            Node node = adopt(rows.toArray(), end - first, children);
            if (!node.isRoot()) {
                orphans.push(node);
            }
            first = end;
        }
    }

    long entries() {
        return nodes.stream()
                .mapToLong(node -> (long) node.width * node.rows.length)
                .sum();
    }

    private Node adopt(int[] rows, int width, List<Node> children) {
        Arrays.sort(rows);
        Node node = new Node(nodes.size(), rows, width);
        nodes.add(node);
        node.children.addAll(children);
        for (Node child : children) {
            int at = 0;
            for (int i = child.width; i < child.rows.length; i++) {
                at = Arrays.binarySearch(rows, at, rows.length, child.rows[i]);
                child.inParent[i] = at;
            }
        }
        return node;
    }

    private void collect(int[] items, int from, int to, int[] seenIn, IntList rows) {
        for (int at = from; at < to; at++) {
            if (seenIn[items[at]] != nodes.size()) {
                seenIn[items[at]] = nodes.size();
                rows.add(items[at]);
            }
        }
    }

    private static int endOfRun(int first, int[] parent, int[] counts) {
        int end = first + 1;
        long zeros = 0;
        while (end < parent.length && parent[end - 1] == end) {
            long width = end - first;
            zeros += width * (counts[end] + 1 - counts[end - 1]);
            if (zeros > FREE_ZEROS + ZERO_SHARE * width * counts[end]) {
                break;
            }
            end++;
        }
        return end;
    }

    /** The entries in each column of the factor. EJML wants the upper triangle for this. */
    private static int[] columnCounts(Incidence lower, int[] parent) {
        int size = parent.length;
        Incidence upper = Incidence.invert(
                size, IntStream.range(0, size).mapToObj(lower::of).toList());
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, 0);
        matrix.col_idx = upper.starts;
        matrix.nz_rows = upper.items;
        matrix.nz_values = new double[upper.items.length];
        matrix.nz_length = upper.items.length;
        int[] counts = new int[size];
        new ColumnCounts_DSCC(false)
                .process(matrix, parent, IntStream.range(0, size).toArray(), counts);
        return counts;
    }
}
