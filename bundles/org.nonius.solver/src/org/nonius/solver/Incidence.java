package org.nonius.solver;

import java.util.Arrays;
import java.util.List;

/** For each of a number of nodes, a list of ints. The lists are packed into one array. */
public final class Incidence {
    final int[] starts;
    final int[] items;

    Incidence(int[] starts, int[] items) {
        this.starts = starts;
        this.items = items;
    }

    /** For each node, the indexes of the lists that contain it. Negative entries are passed over. */
    public static Incidence invert(int nodes, List<int[]> lists) {
        int[] starts = new int[nodes + 1];
        for (int[] list : lists) {
            for (int node : list) {
                if (node >= 0) {
                    starts[node + 1]++;
                }
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] items = new int[starts[nodes]];
        for (int index = 0; index < lists.size(); index++) {
            for (int node : lists.get(index)) {
                if (node >= 0) {
                    items[next[node]++] = index;
                }
            }
        }
        return new Incidence(starts, items);
    }

    /** For each node, the other nodes that share a clique with it. */
    static Incidence neighbours(int nodes, List<int[]> cliques) {
        Incidence cliquesOf = invert(nodes, cliques);
        int[] starts = new int[nodes + 1];
        int[] seenBy = new int[nodes];
        Arrays.fill(seenBy, -1);
        IntList items = new IntList();
        for (int node = 0; node < nodes; node++) {
            seenBy[node] = node;
            for (int at = cliquesOf.starts[node]; at < cliquesOf.starts[node + 1]; at++) {
                for (int other : cliques.get(cliquesOf.items[at])) {
                    if (other >= 0 && seenBy[other] != node) {
                        seenBy[other] = node;
                        items.add(other);
                    }
                }
            }
            starts[node + 1] = items.size();
        }
        return new Incidence(starts, items.toArray());
    }

    public int count(int node) {
        return starts[node + 1] - starts[node];
    }

    public int get(int node, int index) {
        return items[starts[node] + index];
    }

    public int[] of(int node) {
        return Arrays.copyOfRange(items, starts[node], starts[node + 1]);
    }
}
