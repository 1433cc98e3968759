package org.nonius.solver;

/** A symmetric matrix with entries only on the pattern of its structure, addressed by unknown. */
public final class SymmetricMatrix {
    final Structure structure;
    final double[] values;

    public SymmetricMatrix(Structure structure) {
        this.structure = structure;
        values = new double[structure.pattern.items.length];
    }

    /** Adds to the entry and so to its mirror image. The two unknowns must share a clique. */
    public void add(int first, int second, double value) {
        values[structure.indexOf(first, second)] += value;
    }

    /** The two unknowns must be the same or share a clique. */
    public double get(int first, int second) {
        return values[structure.indexOf(first, second)];
    }

    /** Whether the two unknowns are the same or share a clique. */
    public boolean has(int first, int second) {
        return structure.indexOf(first, second) >= 0;
    }

    double diagonalOfColumn(int column) {
        return values[structure.pattern.starts[column]];
    }
}
