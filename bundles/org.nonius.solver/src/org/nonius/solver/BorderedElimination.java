package org.nonius.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gauss's elimination of small normal equations N x + b = 0 with one more row, as Tischendorf (1925) borders them. The
 * corner c becomes c − bᵀN⁻¹b, which is a check or a weight:
 *
 * <ul>
 *   <li>observation equations, b = −[pal] and c = [pll]: it becomes [pvv];
 *   <li>condition equations, b = w and c = 0: it becomes [wk] = −[pvv];
 *   <li>a function of the unknowns, b = f and c = 0: it becomes −1/P;
 *   <li>a function of observations adjusted by conditions, b = [af] and c = [ff]: it becomes 1/P.
 * </ul>
 */
public final class BorderedElimination {
    /** Of a pivot to the entry that it was reduced from. */
    private static final double SINGULAR = 1e-11;

    private final double[][] given;
    private final double[][] reduced;

    private BorderedElimination(double[][] given, double[][] reduced) {
        this.given = given;
        this.reduced = reduced;
    }

    /** Eliminates the upper triangle of a matrix whose last column is the border. Empty if N is singular. */
    public static Optional<BorderedElimination> of(double[][] bordered) {
        double[][] given = Arrays.stream(bordered).map(double[]::clone).toArray(double[][]::new);
        double[][] rows = Arrays.stream(bordered).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k + 1 < rows.length; k++) {
            if (!(rows[k][k] > SINGULAR * given[k][k])) {
                return Optional.empty();
            }
            for (int i = k + 1; i < rows.length; i++) {
                double factor = rows[k][i] / rows[k][k];
                for (int j = i; factor != 0 && j < rows.length; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        return Optional.of(new BorderedElimination(given, rows));
    }

    /** The number of unknowns; the border has this index. */
    public int size() {
        return given.length - 1;
    }

    public double given(int row, int column) {
        return given[row][column];
    }

    /** An entry on or right of the diagonal after as many reductions as there are rows above it, such as [bl·1]. */
    public double reduced(int row, int column) {
        return reduced[row][column];
    }

    /** The corner after all reductions. */
    public double corner() {
        return reduced[size()][size()];
    }

    /** x, or the correlates k. */
    public double[] solution() {
        return backSubstitute(IntStream.range(0, size())
                .mapToDouble(row -> -reduced[row][size()])
                .toArray());
    }

    /** A column of N⁻¹. */
    public double[] inverseColumn(int column) {
        double[] unit = new double[size()];
        unit[column] = 1;
        for (int k = column; k < size(); k++) {
            for (int i = k + 1; i < size(); i++) {
                unit[i] -= reduced[k][i] / reduced[k][k] * unit[k];
            }
        }
        return backSubstitute(unit);
    }

    private double[] backSubstitute(double[] x) {
        for (int row = size() - 1; row >= 0; row--) {
            for (int column = row + 1; column < size(); column++) {
                x[row] -= reduced[row][column] * x[column];
            }
            x[row] /= reduced[row][row];
        }
        return x;
    }
}
