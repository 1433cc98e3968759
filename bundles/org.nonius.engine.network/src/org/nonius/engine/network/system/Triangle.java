package org.nonius.engine.network.system;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nonius.solver.IntList;

/** The factor R of a tall matrix with few columns, built row by row with Givens rotations so that no row is kept. */
final class Triangle {
    private final double[][] factor;

    Triangle(int columns) {
        factor = new double[columns][columns];
    }

    /** Overwrites the row. */
    void add(double[] row) {
        for (int k = 0; k < factor.length; k++) {
            double[] upper = factor[k];
            double length = Math.sqrt(upper[k] * upper[k] + row[k] * row[k]);
            if (row[k] == 0 || length == 0) {
                continue;
            }
            double cosine = upper[k] / length;
            double sine = row[k] / length;
            for (int j = k; j < row.length; j++) {
                double rotated = cosine * upper[j] + sine * row[j];
                row[j] = cosine * row[j] - sine * upper[j];
                upper[j] = rotated;
            }
        }
    }

    DMatrixRMaj matrix() {
        return new DMatrixRMaj(factor);
    }

    /** The columns that stand further than the tolerance from the span of those chosen before them. */
    int[] independentColumns(double tolerance) {
        DMatrixRMaj columns = CommonOps_DDRM.transpose(matrix(), null);
        IntList chosen = new IntList();
        for (int k = 0; k < factor.length; k++) {
            if (rowLength(columns, k) > tolerance) {
                chosen.add(k);
                removeRowFromAll(columns, k);
            }
        }
        return chosen.toArray();
    }

    static double rowLength(DMatrixRMaj matrix, int row) {
        double sum = 0;
        for (int k = 0; k < matrix.numCols; k++) {
            sum += matrix.get(row, k) * matrix.get(row, k);
        }
        return Math.sqrt(sum);
    }

    /** One step of Gram and Schmidt: makes every row orthogonal to this one. */
    static void removeRowFromAll(DMatrixRMaj matrix, int row) {
        DMatrixRMaj unit = CommonOps_DDRM.extractRow(matrix, row, null);
        CommonOps_DDRM.divide(unit, rowLength(matrix, row));
        CommonOps_DDRM.multAdd(
                -1, CommonOps_DDRM.multTransB(matrix, unit, new DMatrixRMaj(matrix.numRows, 1)), unit, matrix);
    }
}
