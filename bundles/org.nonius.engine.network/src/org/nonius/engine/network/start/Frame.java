package org.nonius.engine.network.start;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nonius.engine.network.equation.Site;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;

/** Points whose positions are known relative to each other, with the orientations of their lines. */
final class Frame {
    /** What a frame rests on, and so what is true of it. The more is true, the earlier it is listed. */
    enum Basis {
        /** The network's own coordinates. */
        CONTROL,
        /** True in shape and size. */
        POLAR,
        /** True in shape, of any size. */
        ANGLES,
        /** True in size, and possibly a mirror image. */
        DISTANCES
    }

    final Basis basis;
    final Map<Site, PlaneVector> positions = new LinkedHashMap<>();
    /** By group of lines. */
    final Map<Integer, Double> orientations = new LinkedHashMap<>();
    /** The points that it has in common with each other frame. */
    final Map<Frame, List<Site>> shared = new LinkedHashMap<>();
    /** The frames that it has come to share more points with since they were last tried. */
    final Set<Frame> touched = new LinkedHashSet<>();

    private final LineGraph graph;
    /** By group without an orientation, the lines that start at points of this frame. */
    private final Map<Integer, List<Line>> unoriented = new HashMap<>();

    private final Set<Integer> orientable = new LinkedHashSet<>();
    private final Map<Locator.Strength, Set<Site>> waiting = new EnumMap<>(Locator.Strength.class);

    Frame(Basis basis, LineGraph graph) {
        this.basis = basis;
        this.graph = graph;
        for (Locator.Strength strength : Locator.Strength.values()) {
            waiting.put(strength, new LinkedHashSet<>());
        }
    }

    boolean has(Site site) {
        return positions.containsKey(site);
    }

    boolean isScaled() {
        return basis != Basis.ANGLES;
    }

    boolean usesLength(Line line) {
        return isScaled() && line.hasLength();
    }

    boolean usesBearing(Line line) {
        return basis != Basis.DISTANCES && line.hasBearing();
    }

    boolean isOriented(Line line) {
        return orientations.containsKey(line.group);
    }

    /** Of an oriented line. */
    double bearing(Line line, Site from) {
        return line.bearingFrom(from) + orientations.get(line.group);
    }

    void add(Site site, PlaneVector position) {
        positions.put(site, position);
        for (Line line : graph.at(site)) {
            boolean closed = has(line.other(site));
            if (!closed) {
                defer(line.other(site), Locator.Strength.POLAR);
            }
            if (usesBearing(line) && !isOriented(line)) {
                unoriented
                        .computeIfAbsent(line.group, group -> new ArrayList<>())
                        .add(line);
                if (closed) {
                    orientable.add(line.group);
                }
            }
        }
    }

    /** Queues a point, to be tried once nothing stronger is left. */
    void defer(Site site, Locator.Strength strength) {
        waiting.get(strength).add(site);
    }

    /** The strongest class that has a point waiting. */
    Optional<Locator.Strength> nextStrength() {
        orientable.forEach(this::orientOnClosedLines);
        orientable.clear();
        return waiting.keySet().stream()
                .filter(strength -> !waiting.get(strength).isEmpty())
                .findFirst();
    }

    Site take(Locator.Strength strength) {
        Iterator<Site> queue = waiting.get(strength).iterator();
        Site site = queue.next();
        queue.remove();
        return site;
    }

    void orient(int group, double orientation) {
        if (orientations.containsKey(group)) {
            return;
        }
        orientations.put(group, orientation);
        for (Line line : unoriented.getOrDefault(group, List.of())) {
            Site open = has(line.first) ? line.second : line.first;
            if (!has(open)) {
                defer(open, Locator.Strength.POLAR);
            }
        }
        unoriented.remove(group);
    }

    /** Short lines are left out, since they magnify the errors of their ends. */
    private void orientOnClosedLines(int group) {
        List<Line> closed = unoriented.getOrDefault(group, List.of()).stream()
                .filter(line -> has(line.first) && has(line.second))
                .toList();
        double longest =
                closed.stream().mapToDouble(line -> span(line).length()).max().orElse(0);
        if (longest > 0) {
            orient(
                    group,
                    Angles.median(closed.stream()
                            .filter(line -> span(line).length() >= longest / 4)
                            .mapToDouble(line -> span(line).bearing() - line.bearingFrom(line.first))
                            .toArray()));
        }
    }

    private PlaneVector span(Line line) {
        return positions.get(line.second).minus(positions.get(line.first));
    }
}
