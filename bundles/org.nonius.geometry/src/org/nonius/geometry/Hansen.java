package org.nonius.geometry;

import java.util.List;
import java.util.Optional;

/** Hansen's problem: two new stations see each other and two known points. */
public final class Hansen {
    private Hansen() {}

    /**
     * The stations p and q; none where a known point lies on the line through them.
     *
     * @param atP the clockwise angles at p from q to a and to b
     * @param atQ the clockwise angles at q from p to a and to b
     */
    public static List<PlaneVector> stations(PlaneVector a, PlaneVector b, Sighted atP, Sighted atQ) {
        PlaneVector p = PlaneVector.ZERO;
        PlaneVector q = new PlaneVector(1, 0);
        Optional<PlaneVector> localA = new Ray(p, atP.toA()).cut(new Ray(q, Math.PI + atQ.toA()));
        Optional<PlaneVector> localB = new Ray(p, atP.toB()).cut(new Ray(q, Math.PI + atQ.toB()));
        if (localA.isEmpty() || localB.isEmpty()) {
            return List.of();
        }
        return Similarity.fit(List.of(localA.get(), localB.get()), List.of(a, b))
                .map(fit -> List.of(fit.apply(p), fit.apply(q)))
                .orElse(List.of());
    }

    /** The angles at one station, in radians. */
    public record Sighted(double toA, double toB) {}
}
