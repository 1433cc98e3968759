package org.nonius.engine.network.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.geometry.Similarity;

/**
 * The similarity transformation that puts points of one frame on rays of another. It is linear in its four parameters.
 */
final class RayFit {
    private final List<PlaneVector> points = new ArrayList<>();
    private final List<Ray> rays = new ArrayList<>();

    void add(PlaneVector point, Ray ray) {
        points.add(point);
        rays.add(ray);
    }

    /** A common point is the cut of two rays. */
    void pin(PlaneVector point, PlaneVector target) {
        add(point, new Ray(target, 0));
        add(point, new Ray(target, Math.PI / 2));
    }

    /** Empty if the rays do not fix it. */
    Optional<Similarity> solve() {
        if (points.size() < 4) {
            return Optional.empty();
        }
        PlaneVector centre = points.get(0);
        PlaneVector origin = rays.get(0).origin();
        double reach = points.stream().mapToDouble(centre::distanceTo).max().orElse(0);
        DMatrixRMaj design = new DMatrixRMaj(points.size(), 4);
        DMatrixRMaj offsets = new DMatrixRMaj(points.size(), 1);
        for (int row = 0; reach > 0 && row < points.size(); row++) {
            PlaneVector normal = PlaneVector.polar(rays.get(row).bearing(), 1).right();
            PlaneVector arm = points.get(row).minus(centre).times(1 / reach);
            System.arraycopy(
                    new double[] {normal.north(), normal.east(), normal.dot(arm), normal.dot(arm.right())},
                    0,
                    design.data,
                    4 * row,
                    4);
            offsets.set(row, normal.dot(rays.get(row).origin().minus(origin)));
        }
        DMatrixRMaj solution = new DMatrixRMaj(4, 1);
        if (SingularOps_DDRM.singularValues(design)[3] < 1e-2 || !CommonOps_DDRM.solve(design, offsets, solution)) {
            return Optional.empty();
        }
        PlaneVector turn = new PlaneVector(solution.get(2), solution.get(3));
        Similarity fit = new Similarity(
                centre,
                origin.plus(new PlaneVector(solution.get(0), solution.get(1))),
                turn.bearing(),
                turn.length() / reach);
        // Rays that all start in one point are also met by shrinking the frame into it.
        return turn.length() > 1e-2 ? Optional.of(fit) : Optional.empty();
    }
}
