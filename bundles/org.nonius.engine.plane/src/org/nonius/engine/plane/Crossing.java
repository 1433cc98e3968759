package org.nonius.engine.plane;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonius.geometry.PlaneVector;

/**
 * Where several loci cross: the cut of two of them that fits all best.
 *
 * @param twin the other cut of those two, if it fits as well; then neither may be used
 * @param isSharp whether the loci cross at more than about 12°
 */
public record Crossing(PlaneVector position, Optional<PlaneVector> twin, boolean isSharp) {
    /** Cuts are tried among so many loci; all of them judge the candidates. */
    private static final int MOST_CUTTING = 8;

    private static final double FLAT_SINE = 0.2;

    /** The known points that the loci stem from are no solution, though the circles of a resection cut in them. */
    public static Optional<Crossing> of(List<Locus> loci, List<PlaneVector> knownPoints) {
        ToDoubleFunction<PlaneVector> misfit = candidate ->
                loci.stream().mapToDouble(locus -> locus.misfit(candidate)).sum();
        ToDoubleFunction<PlaneVector> nearest = candidate ->
                knownPoints.stream().mapToDouble(candidate::distanceTo).min().orElse(0);
        List<PlaneVector> best = List.of();
        double bestMisfit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(loci.size(), MOST_CUTTING); i++) {
            for (int j = 0; j < i; j++) {
                List<PlaneVector> cuts = loci.get(i).cut(loci.get(j)).stream()
                        .filter(cut -> nearest.applyAsDouble(cut) > 1e-3)
                        .sorted(Comparator.comparingDouble(misfit))
                        .toList();
                if (!cuts.isEmpty() && misfit.applyAsDouble(cuts.get(0)) < bestMisfit) {
                    best = cuts;
                    bestMisfit = misfit.applyAsDouble(cuts.get(0));
                }
            }
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        PlaneVector position = best.get(0);
        PlaneVector other = best.get(best.size() - 1);
        double sight = nearest.applyAsDouble(position);
        boolean ambiguous = position.distanceTo(other) > Locus.tolerance(sight)
                && !Locus.clearlyBetter(bestMisfit, misfit.applyAsDouble(other), sight);
        double tangent = loci.get(0).tangent(position);
        boolean sharp = bestMisfit < FLAT_SINE * sight
                && loci.stream().anyMatch(locus -> Math.abs(Math.sin(locus.tangent(position) - tangent)) > FLAT_SINE);
        return Optional.of(new Crossing(position, ambiguous ? Optional.of(other) : Optional.empty(), sharp));
    }
}
