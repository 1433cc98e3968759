package org.nonius.engine.network.start;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonius.engine.network.equation.Site;
import org.nonius.engine.plane.Crossing;
import org.nonius.engine.plane.Locus;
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

    /** Of its sights, the base that a free station needs to be trusted like a polar point. */
    private static final double SHORT_BASE = 0.2;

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
                Strength strength = base > SHORT_BASE * measured.get(0).length ? Strength.POLAR : Strength.CUT;
                return Optional.of(new Fix(fit.get().rigid().apply(PlaneVector.ZERO), strength, Optional.empty()));
            }
        }
        return Optional.empty();
    }

    /** Forward and side intersections, resections and arc sections are all cuts of two loci. */
    private Optional<Fix> intersection() {
        return Crossing.of(loci(), lines.stream().map(this::farEnd).toList())
                .map(crossing -> new Fix(
                        crossing.position(), crossing.isSharp() ? Strength.CUT : Strength.FLAT_CUT, crossing.twin()));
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

    private Ray ray(Line line) {
        return new Ray(farEnd(line), frame.bearing(line, line.other(site)));
    }

    private PlaneVector farEnd(Line line) {
        return frame.positions.get(line.other(site));
    }

    private static double median(List<PlaneVector> positions, ToDoubleFunction<PlaneVector> coordinate) {
        double[] sorted = positions.stream().mapToDouble(coordinate).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
