package org.nonius.engine.network.start;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonius.engine.network.equation.Site;
import org.nonius.engine.plane.Locus;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Similarity;

/**
 * How one frame lies in another.
 *
 * @param mirrored whether east is negated before the transformation
 */
record Placement(Similarity transformation, boolean mirrored) {
    PlaneVector apply(PlaneVector position) {
        return transformation.apply(mirrored ? mirror(position) : position);
    }

    /** From common points: two, or three off a line if a frame may be a mirror image. Empty if they do not suffice. */
    static Optional<Placement> byCommonPoints(Frame mover, Frame keeper, List<Site> common) {
        List<PlaneVector> from = common.stream().map(mover.positions::get).toList();
        List<PlaneVector> to = common.stream().map(keeper.positions::get).toList();
        boolean rigid = mover.isScaled() && keeper.isScaled();
        Optional<Placement> direct = fit(from, to, rigid, false);
        if (mover.basis != Frame.Basis.DISTANCES || direct.isEmpty()) {
            return direct;
        }
        Optional<Placement> flipped = fit(from.stream().map(Placement::mirror).toList(), to, rigid, true);
        double directMisfit = direct.get().misfit(from, to);
        double flippedMisfit =
                flipped.map(placement -> placement.misfit(from, to)).orElse(Double.POSITIVE_INFINITY);
        double size = to.get(0).distanceTo(to.get(1));
        if (Locus.clearlyBetter(directMisfit, flippedMisfit, size)) {
            return direct;
        }
        return Locus.clearlyBetter(flippedMisfit, directMisfit, size) ? flipped : Optional.empty();
    }

    private static Optional<Placement> fit(
            List<PlaneVector> from, List<PlaneVector> to, boolean rigid, boolean mirrored) {
        return Similarity.fit(from, to).map(fit -> new Placement(rigid ? fit.rigid() : fit, mirrored));
    }

    private double misfit(List<PlaneVector> from, List<PlaneVector> to) {
        return IntStream.range(0, from.size())
                .mapToDouble(i -> apply(from.get(i)).distanceTo(to.get(i)))
                .sum();
    }

    private static PlaneVector mirror(PlaneVector position) {
        return new PlaneVector(position.north(), -position.east());
    }
}
