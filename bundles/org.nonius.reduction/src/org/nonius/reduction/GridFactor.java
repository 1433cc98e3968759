package org.nonius.reduction;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.nonius.engine.option.Options;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;

/**
 * What turns a horizontal length on the ground into one on the grid. One value serves the whole site.
 *
 * @param height the factor down to the ellipsoid
 * @param projection the factor from there to the grid
 */
public record GridFactor(double height, double projection) {
    /** Of the earth, in metres. */
    static final double RADIUS = 6_379_000;

    /** A scale that varies more over the site is worth a warning. */
    private static final double VARIATION = 10e-6;

    public double combined() {
        return height * projection;
    }

    /** From the options, or else from the coordinate system at the middle of the network's held points. */
    public static GridFactor of(Network network, Options options, Consumer<Finding> findings) {
        Optional<CoordinateSystem> system = CoordinateSystem.of(network.getCoordinateSystem());
        List<Point> held = system.isEmpty()
                ? List.of()
                : network.getPoints().stream()
                        .filter(point -> point.getPlanRole() != Role.NEW)
                        .toList();
        DoubleSummaryStatistics scales = held.stream()
                .filter(point -> point.getNorth() != null && point.getEast() != null)
                .mapToDouble(point -> system.get().scaleAt(new PlaneVector(point.getNorth(), point.getEast())))
                .summaryStatistics();
        double projection = options.get(ReductionOptions.SCALE);
        if (network.getCoordinateSystem() != null && !options.isGiven(ReductionOptions.SCALE)) {
            if (Math.abs(scales.getAverage() - 1) < 0.01) {
                projection = scales.getAverage();
            } else {
                findings.accept(Finding.warning(
                        "no-scale",
                        "No projection scale is applied: " + network.getCoordinateSystem()
                                + (system.isEmpty()
                                        ? " is not a projection that Nonius knows."
                                        : " has no control point within its range.")
                                + " Set reduce.scale."));
            }
            if (scales.getMax() - scales.getMin() > VARIATION) {
                findings.accept(Finding.warning(
                        "scale-varies",
                        "The projection's scale varies by "
                                + Decimals.fixed(1e6 * (scales.getMax() - scales.getMin()), 0)
                                + " ppm over the control; its mean is used."));
            }
        }
        OptionalDouble height = options.isGiven(ReductionOptions.HEIGHT) || system.isEmpty()
                ? OptionalDouble.of(options.get(ReductionOptions.HEIGHT))
                : held.stream()
                        .filter(point -> point.getHeight() != null)
                        .mapToDouble(Point::getHeight)
                        .average();
        if (height.isEmpty()) {
            findings.accept(Finding.warning(
                    "no-site-height",
                    "The control has no heights, so the site counts as at sea level:"
                            + " 16 ppm for each 100 m. Set reduce.height."));
        }
        return new GridFactor(RADIUS / (RADIUS + height.orElse(0)), projection);
    }
}
