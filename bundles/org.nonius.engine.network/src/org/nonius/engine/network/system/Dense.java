package org.nonius.engine.network.system;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Products of small dense matrices, each into a new matrix. */
public final class Dense {
    private Dense() {}

    /** AB. */
    public static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(a.numRows, b.numCols));
    }

    /** AᵀB. */
    public static DMatrixRMaj innerProduct(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.multTransA(a, b, new DMatrixRMaj(a.numCols, b.numCols));
    }
}
