package org.nonius.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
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
        /** Its subtree is the supernodes from this index to its own. */
        int firstDescendant;
        /** About the multiplications that factorising its subtree takes. */
        double subtreeWork;

        Node(int index, int[] rows, int width) {
            this.index = index;
            this.rows = rows;
            this.width = width;
            inParent = new int[rows.length];
            firstDescendant = index;
            subtreeWork = (Math.pow(rows.length, 3) - Math.pow(rows.length - width, 3)) / 6;
        }

        boolean isRoot() {
            return rows.length == width;
        }
    }

    /** Small blocks cost more in overhead than their explicit zeros do. */
    private static final int FREE_ZEROS = 64;

    private static final double ZERO_SHARE = 0.1;

    /** A block is stored as a rectangle, so a wide one wastes the triangle above its diagonal. */
    private static final int WIDEST = 256;

    /** A subtree with less work is not worth a thread. */
    private static final double LEAST_WORK = 2e6;
    /** Nor is one with less than this share of all work; that also bounds the depth of nested threads. */
    private static final double LEAST_SHARE = 1 / 500.0;

    final List<Node> nodes = new ArrayList<>();
    final List<Node> roots;
    private final double workForThread;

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
        roots = nodes.stream().filter(Node::isRoot).toList();
        double work = roots.stream().mapToDouble(root -> root.subtreeWork).sum();
        workForThread = Math.max(LEAST_WORK, LEAST_SHARE * work);
    }

    /** Whether at least two of the subtrees are large. */
    boolean repayThreads(List<Node> siblings) {
        int large = 0;
        for (Node sibling : siblings) {
            large += sibling.subtreeWork > workForThread ? 1 : 0;
        }
        return large > 1;
    }

    /** Side by side where that pays. */
    void forEach(List<Node> siblings, Consumer<Node> work) {
        if (repayThreads(siblings)) {
            Workers.forEachPiece(siblings.size(), index -> work.accept(siblings.get(index)));
        } else {
            siblings.forEach(work);
        }
    }

    /** The largest sum of fronts on a path from a root, in numbers: what one thread needs beside the factor. */
    long frontEntries() {
        long[] below = new long[nodes.size()];
        for (Node node : nodes) {
            long deepest = node.children.stream()
                    .mapToLong(child -> below[child.index])
                    .max()
                    .orElse(0);
            long own = (long) node.rows.length * node.rows.length;
            // A front is kept only while another child waits for it.
            below[node.index] = node.children.size() > 1 ? own + deepest : Math.max(2 * own, deepest);
        }
        return Arrays.stream(below).max().orElse(0);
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
            node.firstDescendant = Math.min(node.firstDescendant, child.firstDescendant);
            node.subtreeWork += child.subtreeWork;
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
        while (end < parent.length && parent[end - 1] == end && end - first < WIDEST) {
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
