package org.nonius.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fill-reducing ordering (George 1973): cut the graph in two, order the halves first and the separator last.
 *
 * <p>Cuts are straight lines where positions are known, and fronts of a breadth-first search elsewhere. On a plane
 * network of n points the factor has O(n log n) entries.
 */
final class NestedDissection {
    private static final int LEAF_SIZE = 6;
    /** Larger pieces repay trying several cuts. */
    private static final int LARGE_SIZE = 100;

    private static final double[] CUT_BEARINGS = {0, Math.PI / 2, Math.PI / 4, -Math.PI / 4};

    private final Incidence graph;
    private final Layout layout;
    private final Separator separator;
    private final Runnable checkpoint;
    /** The nodes that the running search may still enter carry the current stamp. */
    private final int[] open;

    private int stamp;
    private final IntList order = new IntList();

    private NestedDissection(Incidence graph, Layout layout, Runnable checkpoint) {
        this.graph = graph;
        this.layout = layout;
        this.checkpoint = checkpoint;
        separator = new Separator(graph, layout.north().length);
        open = new int[layout.north().length];
    }

    /** The sites in the order of elimination. */
    static int[] order(Incidence graph, Layout layout, Runnable checkpoint) {
        NestedDissection dissection = new NestedDissection(graph, layout, checkpoint);
        dissection.orderPieces(IntStream.range(0, layout.north().length).toArray());
        return dissection.order.toArray();
    }

    private void orderPieces(int[] nodes) {
        checkpoint.run();
        openAll(nodes);
        List<int[]> pieces = new ArrayList<>();
        for (int node : nodes) {
            if (open[node] == stamp) {
                pieces.add(search(node));
            }
        }
        for (int[] piece : pieces) {
            if (piece.length <= LEAF_SIZE) {
                append(piece);
            } else {
                Separator.Cut cut = bestCut(piece);
                orderPieces(cut.rest());
                append(cut.separator());
            }
        }
    }

    private Separator.Cut bestCut(int[] piece) {
        boolean placed = Arrays.stream(piece).allMatch(node -> !Double.isNaN(layout.north()[node]));
        if (!placed) {
            // The piece is in search order, so its last node is far out.
            openAll(piece);
            return separator.between(search(piece[piece.length - 1]));
        }
        Separator.Cut best = separator.between(sortedAlong(piece, CUT_BEARINGS[0]));
        for (int i = 1; i < (piece.length > LARGE_SIZE ? CUT_BEARINGS.length : 2); i++) {
            Separator.Cut cut = separator.between(sortedAlong(piece, CUT_BEARINGS[i]));
            if (cut.separator().length < best.separator().length) {
                best = cut;
            }
        }
        return best;
    }

    private int[] sortedAlong(int[] piece, double bearing) {
        double cosine = Math.cos(bearing);
        double sine = Math.sin(bearing);
        double[] north = layout.north();
        double[] east = layout.east();
        long[] keyed = new long[piece.length];
        for (int i = 0; i < piece.length; i++) {
            int node = piece[i];
            double along = (north[node] - north[piece[0]]) * cosine + (east[node] - east[piece[0]]) * sine;
            int bits = Float.floatToIntBits((float) along);
            // Flipping the magnitude of a negative float makes its bits sort like its value.
            keyed[i] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | node;
        }
        Arrays.sort(keyed);
        int[] sorted = new int[piece.length];
        Arrays.setAll(sorted, i -> (int) keyed[i]);
        return sorted;
    }

    private void openAll(int[] nodes) {
        stamp++;
        for (int node : nodes) {
            open[node] = stamp;
        }
    }

    private int[] search(int start) {
        IntList reached = new IntList();
        reached.add(start);
        open[start] = 0;
        for (int next = 0; next < reached.size(); next++) {
            int node = reached.get(next);
            for (int at = graph.starts[node]; at < graph.starts[node + 1]; at++) {
                if (open[graph.items[at]] == stamp) {
                    open[graph.items[at]] = 0;
                    reached.add(graph.items[at]);
                }
            }
        }
        return reached.toArray();
    }

    private void append(int[] nodes) {
        for (int node : nodes) {
            order.add(node);
        }
    }
}
