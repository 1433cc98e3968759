package org.nonius.engine.network.start;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonius.engine.network.equation.Site;
import org.nonius.geometry.Circle;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.geometry.Similarity;

/** Places one point from its lines to the points that a frame already has. */
final class Locator {
    /** How far a position can be trusted. Weak ones wait, as a better way to the point may yet open. */
    enum Strength {
        POLAR,
        CUT,
        FLAT_CUT
    }

    /** A position; with a twin that fits as well, it must not be used. */
    record Fix(PlaneVector position, Strength strength, Optional<PlaneVector> twin) {}

    /** Cuts are tried among so many loci; all of them judge the candidates. */
    private static final int MOST_CUTTING = 8;

    private static final double FLAT_SINE = 0.2;

    private final Site site;
    private final Frame frame;
    private final List<Line> lines;

    Locator(Site site, Frame frame, LineGraph graph) {
        this.site = site;
        this.frame = frame;
        lines = graph.at(site).stream()
                .filter(line -> frame.has(line.other(site)))
                .toList();
    }

    Optional<Fix> locate() {
        return polar().or(this::freeStation).or(this::intersection);
    }

    private Optional<Fix> polar() {
        List<PlaneVector> candidates = lines.stream()
                .filter(line -> frame.usesLength(line) && frame.isOriented(line))
                .map(line -> ray(line).at(line.length))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        PlaneVector position =
                new PlaneVector(median(candidates, PlaneVector::north), median(candidates, PlaneVector::east));
        return Optional.of(new Fix(position, Strength.POLAR, Optional.empty()));
    }

    private Optional<Fix> freeStation() {
        for (List<Line> bundle : unorientedBundles()) {
            List<Line> measured = bundle.stream().filter(frame::usesLength).toList();
            if (measured.size() < 2) {
                continue;
            }
            List<PlaneVector> local = measured.stream()
                    .map(line -> PlaneVector.polar(line.bearingFrom(site), line.length))
                    .toList();
            Optional<Similarity> fit =
                    Similarity.fit(local, measured.stream().map(this::farEnd).toList());
            if (fit.isPresent()) {
                double base = local.stream()
                        .mapToDouble(local.get(0)::distanceTo)
                        .max()
                        .orElse(0);
                Strength strength = base > FLAT_SINE * measured.get(0).length ? Strength.POLAR : Strength.CUT;
                return Optional.of(new Fix(fit.get().rigid().apply(PlaneVector.ZERO), strength, Optional.empty()));
            }
        }
        return Optional.empty();
    }

    /** Forward and side intersections, resections and arc sections are all cuts of two loci. */
    private Optional<Fix> intersection() {
        List<Locus> loci = loci();
        int cutting = Math.min(loci.size(), MOST_CUTTING);
        List<PlaneVector> best = List.of();
        double bestMisfit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cutting; i++) {
            for (int j = 0; j < i; j++) {
                List<PlaneVector> cuts = loci.get(i).cut(loci.get(j)).stream()
                        .filter(this::isClearOfNeighbours)
                        .sorted(Comparator.comparingDouble(cut -> misfit(cut, loci)))
                        .toList();
                if (!cuts.isEmpty() && misfit(cuts.get(0), loci) < bestMisfit) {
                    best = cuts;
                    bestMisfit = misfit(cuts.get(0), loci);
                }
            }
        }
        if (best.isEmpty()) {
            return Optional.empty();
        }
        PlaneVector position = best.get(0);
        PlaneVector other = best.get(best.size() - 1);
        double sight = lines.stream()
                .mapToDouble(line -> farEnd(line).distanceTo(position))
                .min()
                .orElse(0);
        boolean ambiguous = position.distanceTo(other) > Locus.tolerance(sight)
                && !Locus.clearlyBetter(bestMisfit, misfit(other, loci), sight);
        double tangent = loci.get(0).tangent(position);
        boolean sharp = bestMisfit < FLAT_SINE * sight
                && loci.stream().anyMatch(locus -> Math.abs(Math.sin(locus.tangent(position) - tangent)) > FLAT_SINE);
        return Optional.of(new Fix(
                position, sharp ? Strength.CUT : Strength.FLAT_CUT, ambiguous ? Optional.of(other) : Optional.empty()));
    }

    private List<Locus> loci() {
        List<Locus> loci = new ArrayList<>();
        for (Line line : lines) {
            if (frame.isOriented(line)) {
                loci.add(new Locus.Ahead(ray(line)));
            }
            if (frame.usesLength(line)) {
                loci.add(new Locus.Around(new Circle(farEnd(line), line.length)));
            }
        }
        for (List<Line> bundle : unorientedBundles()) {
            for (int i = 1; i < bundle.size(); i++) {
                Line back = bundle.get(i - 1);
                Line fore = bundle.get(i);
                if (farEnd(back).distanceTo(farEnd(fore)) > 0) {
                    loci.add(new Locus.Seeing(
                            farEnd(back), farEnd(fore), fore.bearingFrom(site) - back.bearingFrom(site)));
                }
            }
        }
        return loci;
    }

    private Collection<List<Line>> unorientedBundles() {
        Map<Integer, List<Line>> bundles = new LinkedHashMap<>();
        for (Line line : lines) {
            if (frame.usesBearing(line) && !frame.isOriented(line)) {
                bundles.computeIfAbsent(line.group, group -> new ArrayList<>()).add(line);
            }
        }
        return bundles.values();
    }

    /** The circles of a resection also cut in their common target. */
    private boolean isClearOfNeighbours(PlaneVector candidate) {
        return lines.stream().allMatch(line -> farEnd(line).distanceTo(candidate) > 1e-3);
    }

    private Ray ray(Line line) {
        return new Ray(farEnd(line), frame.bearing(line, line.other(site)));
    }

    private PlaneVector farEnd(Line line) {
        return frame.positions.get(line.other(site));
    }

    private static double misfit(PlaneVector candidate, List<Locus> loci) {
        return loci.stream().mapToDouble(locus -> locus.misfit(candidate)).sum();
    }

    private static double median(List<PlaneVector> positions, ToDoubleFunction<PlaneVector> coordinate) {
        double[] sorted = positions.stream().mapToDouble(coordinate).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
