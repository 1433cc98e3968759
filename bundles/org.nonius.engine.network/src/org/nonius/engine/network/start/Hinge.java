package org.nonius.engine.network.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nonius.engine.network.equation.Site;
import org.nonius.engine.plane.Locus;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.geometry.Similarity;

/** A frame that has at most one point in common with the control, so that its rotation must come from elsewhere. */
final class Hinge {
    private static final int SAMPLES = 720;

    private final Frame frame;
    private final Frame control;
    private final PlaneVector pivot;
    private final PlaneVector pivotInControl;
    private final boolean pinned;
    private final double scale;
    /** Lines from the frame to control points outside it. */
    private final List<Line> ties = new ArrayList<>();

    Hinge(Frame frame, Frame control, LineGraph graph) {
        this.frame = frame;
        this.control = control;
        List<Site> common = frame.shared.getOrDefault(control, List.of());
        pinned = !common.isEmpty();
        pivot = pinned ? frame.positions.get(common.get(0)) : PlaneVector.ZERO;
        pivotInControl = pinned ? control.positions.get(common.get(0)) : PlaneVector.ZERO;
        double measuredScale = 1;
        for (Site site : frame.positions.keySet()) {
            for (Line line : graph.at(site)) {
                Site other = line.other(site);
                if (!frame.has(other) && control.has(other) && !control.has(site)) {
                    ties.add(line);
                } else if (!frame.isScaled() && frame.has(other) && line.hasLength()) {
                    measuredScale = line.length / frame.positions.get(site).distanceTo(frame.positions.get(other));
                }
            }
        }
        scale = Double.isFinite(measuredScale) ? measuredScale : 1;
    }

    /** The placement that the observations give, if they give one. */
    Optional<Placement> determined() {
        if (frame.basis == Frame.Basis.DISTANCES) {
            return Optional.empty();
        }
        Optional<Similarity> onRays =
                fromRays(control, frame).or(() -> fromRays(frame, control).map(Similarity::inverse));
        if (onRays.isPresent() || !pinned) {
            return onRays.map(fit -> new Placement(frame.isScaled() ? fit.rigid() : fit, false));
        }
        OptionalDouble rotation = rotationFromBearings();
        if (rotation.isEmpty() && !ties.isEmpty() && frame.isScaled()) {
            rotation = rotationFromTies();
        }
        return rotation.isPresent() ? Optional.of(turnedBy(rotation.getAsDouble())) : Optional.empty();
    }

    /** Any placement, if no observation could contradict it. */
    Optional<Placement> arbitrary() {
        return ties.isEmpty() ? Optional.of(turnedBy(rotationFromBearings().orElse(0))) : Optional.empty();
    }

    /** Moves the points of one frame onto the rays that the other sends to them. */
    private Optional<Similarity> fromRays(Frame sender, Frame receiver) {
        RayFit fit = new RayFit();
        for (Site site : frame.shared.getOrDefault(control, List.of())) {
            fit.pin(receiver.positions.get(site), sender.positions.get(site));
        }
        for (Line line : ties) {
            Site station = sender.has(line.first) ? line.first : line.second;
            if (sender.isOriented(line)) {
                fit.add(
                        receiver.positions.get(line.other(station)),
                        new Ray(sender.positions.get(station), sender.bearing(line, station)));
            }
        }
        return fit.solve();
    }

    private OptionalDouble rotationFromBearings() {
        return frame.orientations.keySet().stream()
                .filter(control.orientations::containsKey)
                .mapToDouble(group -> control.orientations.get(group) - frame.orientations.get(group))
                .findFirst();
    }

    private OptionalDouble rotationFromTies() {
        double step = Angles.FULL_TURN / SAMPLES;
        double[] misfits =
                IntStream.range(0, SAMPLES).mapToDouble(i -> misfit(i * step)).toArray();
        List<Double> minima = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            if (misfits[i] < misfits[(i + 1) % SAMPLES] && misfits[i] <= misfits[(i + SAMPLES - 1) % SAMPLES]) {
                minima.add(refine((i - 1) * step, (i + 1) * step));
            }
        }
        minima.sort(Comparator.comparingDouble(this::misfit));
        double reach = frame.positions.values().stream()
                .mapToDouble(pivot::distanceTo)
                .max()
                .orElse(0);
        boolean unique = minima.size() == 1
                || minima.size() > 1 && Locus.clearlyBetter(misfit(minima.get(0)), misfit(minima.get(1)), reach);
        return unique ? OptionalDouble.of(minima.get(0)) : OptionalDouble.empty();
    }

    /** A ternary search. */
    private double refine(double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-7) {
            double third = (high - low) / 3;
            if (misfit(low + third) < misfit(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return low;
    }

    private double misfit(double rotation) {
        double sum = 0;
        for (Line line : ties) {
            Site inner = frame.has(line.first) ? line.first : line.second;
            PlaneVector here = turnedBy(rotation).apply(frame.positions.get(inner));
            PlaneVector there = control.positions.get(line.other(inner));
            if (line.hasLength()) {
                sum += Math.abs(here.distanceTo(there) - line.length);
            }
            if (frame.isOriented(line)) {
                sum += new Locus.Ahead(new Ray(here, frame.bearing(line, inner) + rotation)).misfit(there);
            } else if (control.isOriented(line)) {
                sum += new Locus.Ahead(new Ray(here, control.bearing(line, inner))).misfit(there);
            }
        }
        return sum;
    }

    private Placement turnedBy(double rotation) {
        return new Placement(new Similarity(pivot, pivotInControl, rotation, scale), false);
    }
}
