package org.nonius.engine.intersection.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nonius.engine.plane.Locus;
import org.nonius.engine.plane.SmallSystem;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Dms;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.model.query.Labels;
import org.nonius.solver.BorderedElimination;

/**
 * Hammer's figure (1896): around a provisional point, one line of position for each measurement, with side lines for an
 * error of 10″. Contours of [δδ] are ellipses about the least-squares point.
 *
 * <p>[δδ] is in square radians. Each residual counts with the square of the first angle's sigma over its own.
 */
public final class HammerFigure {
    /** The point has no figure. The message says why. */
    public static final class DegenerateException extends Exception {
        private static final long serialVersionUID = 1L;

        DegenerateException(String point, String why) {
            super("Point " + point + " " + why + ".");
        }
    }

    /**
     * A line of position.
     *
     * @param line through the foot of the provisional point
     * @param sideSpacing to each side line, in metres
     */
    public record Stroke(Sighting sighting, Ray line, double sideSpacing) {}

    /** The error that the side lines stand for; for a distance, its sigma scaled alike. */
    public static final double SIDE_ANGLE = 10 * Dms.SECOND;

    /** Metres. From a provisional point that is further off, the lines would not be straight enough. */
    private static final double REACH = 2;
    /** Of the minor to the major axis of the contours. */
    private static final double THINNEST = 1e-3;

    public final String point;
    public final Sightings sightings;
    public final PlaneVector provisional;
    public final PlaneVector optimum;

    private final double unitSigma;
    /** The inverse of the normal matrix, for [δδ] in square radians. */
    private final PlaneCovariance cofactors;

    public HammerFigure(String point, Sightings sightings, Optional<PlaneVector> stored) throws DegenerateException {
        this.point = point;
        this.sightings = sightings;
        if (sightings.redundancy() < 0
                || sightings.all.stream().filter(Sighting::isAngular).count() < 2) {
            throw new DegenerateException(point, "is not cut by two rays or angles from known points");
        }
        unitSigma = sightings.all.stream()
                .filter(Sighting::isAngular)
                .findFirst()
                .orElseThrow()
                .sigma();
        PlaneVector position = sightings.crossing().or(() -> stored).orElseThrow(this::degenerate);
        double step = 1;
        for (int iteration = 0; step > 1e-7; iteration++) {
            double[] shift = normal(position).solution();
            position = position.plus(new PlaneVector(shift[0], shift[1]));
            step = Math.hypot(shift[0], shift[1]);
            if (iteration == 30) {
                throw degenerate();
            }
        }
        optimum = position;
        BorderedElimination normal = normal(optimum);
        cofactors =
                new PlaneCovariance(normal.inverseColumn(0)[0], normal.inverseColumn(0)[1], normal.inverseColumn(1)[1]);
        if (cofactors.semiMinor() < THINNEST * cofactors.semiMajor()) {
            throw degenerate();
        }
        PlaneVector near =
                stored.filter(given -> given.distanceTo(optimum) < REACH).orElse(optimum);
        provisional = new PlaneVector(Math.rint(near.north() * 10) / 10, Math.rint(near.east() * 10) / 10);
    }

    /** A direction that no move of the point changes has no line. */
    public List<Stroke> strokes() {
        List<Stroke> strokes = new ArrayList<>();
        for (Sighting sighting : sightings.all) {
            Sighting.Fit fit = sighting.at(provisional);
            double slope = fit.gradient().length();
            if (slope > 1e-12) {
                Ray line = new Ray(
                        provisional.minus(fit.gradient().times(fit.residual() / (slope * slope))),
                        Angles.positive(fit.gradient().bearing() - Math.PI / 2));
                strokes.add(new Stroke(
                        sighting,
                        line,
                        (sighting.isAngular() ? SIDE_ANGLE : SIDE_ANGLE * sighting.sigma() / unitSigma) / slope));
            }
        }
        return strokes;
    }

    /** [δδ] if the point were here. */
    public double squares(PlaneVector position) {
        return sightings.all.stream()
                .mapToDouble(sighting ->
                        weight(sighting) * Math.pow(sighting.at(position).residual(), 2))
                .sum();
    }

    /** m in radians if the point were here; absent without redundancy. */
    public OptionalDouble meanError(PlaneVector position) {
        return sightings.redundancy() > 0
                ? OptionalDouble.of(Math.sqrt(squares(position) / sightings.redundancy()))
                : OptionalDouble.empty();
    }

    /** The contour on which [δδ] has this value, as the standard ellipse of a covariance about the optimum. */
    public PlaneCovariance contour(double squares) {
        return cofactors.times(Math.max(0, squares - squares(optimum)));
    }

    /** Of the optimum: from m, or from the given sigmas where there is no redundancy. */
    public PlaneCovariance covariance() {
        return cofactors.times(Math.pow(meanError(optimum).orElse(unitSigma), 2));
    }

    /** The sigma that m estimates, in radians. */
    public double unitSigma() {
        return unitSigma;
    }

    private double weight(Sighting sighting) {
        return Math.pow(unitSigma / sighting.sigma(), 2);
    }

    private BorderedElimination normal(PlaneVector position) throws DegenerateException {
        SmallSystem system = new SmallSystem(2);
        for (Sighting sighting : sightings.all) {
            Sighting.Fit fit = sighting.at(position);
            system.add(Map.of(0, fit.gradient().north(), 1, fit.gradient().east()), fit.residual(), weight(sighting));
        }
        return system.eliminate().orElseThrow(this::degenerate);
    }

    private DegenerateException degenerate() {
        if (sightings.loci.stream().allMatch(Locus.Ahead.class::isInstance)) {
            return new DegenerateException(point, "has parallel rays, which do not cut");
        }
        return new DegenerateException(
                point,
                sightings.loci.stream().allMatch(Locus.Seeing.class::isInstance)
                        ? "lies on the danger circle through " + Labels.list(List.copyOf(sightings.ties.keySet()))
                        : "has lines of position that do not cut in one place; give it approximate coordinates");
    }
}
