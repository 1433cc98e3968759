package org.nonius.solver;

/**
 * The fewest nodes that cover all edges between two halves of a graph: a maximum matching, then König's theorem. So a
 * station with a thousand targets across the cut costs one node and not a thousand.
 */
final class Separator {
    /** A separator and the nodes that remain. */
    record Cut(int[] separator, int[] rest) {}

    private static final int NONE = -1;

    private final Incidence graph;
    /** Holds the current stamp for the nodes of the second half. */
    private final int[] inSecond;

    private final int[] mate;
    private final int[] reachedIn;
    private final int[] reachedFrom;
    private final IntList queue = new IntList();
    private int stamp;
    private int search;

    Separator(Incidence graph, int nodes) {
        this.graph = graph;
        inSecond = new int[nodes];
        mate = new int[nodes];
        reachedIn = new int[nodes];
        reachedFrom = new int[nodes];
    }

    /** Separates the first half of the nodes from the second. */
    Cut between(int[] nodes) {
        int half = nodes.length / 2;
        stamp++;
        for (int i = 0; i < nodes.length; i++) {
            mate[nodes[i]] = NONE;
            inSecond[nodes[i]] = i < half ? 0 : stamp;
        }
        for (int i = 0; i < half; i++) {
            search++;
            augment(nodes[i]);
        }
        // The matching is maximal now, so these searches only mark what unmatched nodes can reach.
        search++;
        for (int i = 0; i < half; i++) {
            if (mate[nodes[i]] == NONE) {
                augment(nodes[i]);
            }
        }
        IntList cover = new IntList();
        IntList rest = new IntList();
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            boolean reached = reachedIn[node] == search;
            boolean covers = i < half ? mate[node] != NONE && !reached : reached;
            (covers ? cover : rest).add(node);
        }
        return new Cut(cover.toArray(), rest.toArray());
    }

    /** Searches alternating paths from an unmatched node of the first half, and flips one that ends unmatched. */
    private void augment(int start) {
        queue.clear();
        queue.add(start);
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.get(next);
            reachedIn[node] = search;
            for (int at = graph.starts[node]; at < graph.starts[node + 1]; at++) {
                int other = graph.items[at];
                if (inSecond[other] != stamp || reachedIn[other] == search) {
                    continue;
                }
                reachedIn[other] = search;
                reachedFrom[other] = node;
                if (mate[other] == NONE) {
                    flip(other);
                    return;
                }
                queue.add(mate[other]);
            }
        }
    }

    private void flip(int end) {
        int second = end;
        while (second != NONE) {
            int first = reachedFrom[second];
            int freed = mate[first];
            mate[first] = second;
            mate[second] = first;
            second = freed;
        }
    }
}
