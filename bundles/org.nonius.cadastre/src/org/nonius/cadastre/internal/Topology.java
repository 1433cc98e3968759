package org.nonius.cadastre.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.nonius.cadastre.Boundary;
import org.nonius.engine.result.Quantity;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Side;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.Parcel;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Notation;

/** Finds boundaries that are impossible or cross themselves, and overlaps and gaps between parcels. */
public final class Topology {
    /** How closely arcs are followed, in metres. */
    private static final double DEVIATION = 0.0002;

    /** An overlap or a gap that is nowhere wider, in metres, comes from rounding. */
    private static final double SLIVER = 0.002;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Notation notation;
    private final Consumer<Finding> findings;
    private final List<Boundary> sound = new ArrayList<>();
    private final List<Geometry> shapes = new ArrayList<>();
    private final STRtree index = new STRtree();

    private Topology(Notation notation, Consumer<Finding> findings) {
        this.notation = notation;
        this.findings = findings;
    }

    /** Those that have an area. Each other parcel gets an error. */
    public static List<Boundary> soundBoundaries(
            Network network, Map<String, PlaneVector> positions, Consumer<Finding> findings) {
        Topology topology = new Topology(Notation.of(network), findings);
        for (Parcel parcel : network.getParcels()) {
            List<String> missing = Boundary.cornersOf(parcel).stream()
                    .filter(name -> !positions.containsKey(name))
                    .toList();
            String fault = Boundary.of(parcel, positions)
                    .map(topology::admit)
                    .orElse(
                            missing.isEmpty()
                                    ? "it has no boundary"
                                    : "no position is known for " + Labels.list(missing));
            if (!fault.isEmpty()) {
                findings.accept(Finding.error("bad-parcel", Labels.title(parcel) + " has no area: " + fault + ".")
                        .about(parcel));
            }
        }
        topology.findOverlaps();
        topology.findGaps();
        return topology.sound;
    }

    /** A position well inside, for a label. */
    public static PlaneVector inside(Boundary boundary) {
        return position(shape(boundary.paths(DEVIATION)).getInteriorPoint().getCoordinate());
    }

    /** Returns what is wrong with it, if anything is. */
    private String admit(Boundary boundary) {
        for (int ring = 0; ring < boundary.rings().size(); ring++) {
            for (int i = 0; i < boundary.rings().get(ring).size(); i++) {
                Side side = boundary.rings().get(ring).get(i);
                if (!side.isPossible()) {
                    return "the radius " + notation.length(Math.abs(side.radius())) + " from "
                            + boundary.parcel()
                                    .getRings()
                                    .get(ring)
                                    .getCorners()
                                    .get(i)
                                    .getPoint() + " cannot span its chord of " + notation.length(side.chord());
                }
            }
        }
        List<List<PlaneVector>> paths = boundary.paths(DEVIATION);
        if (paths.stream().anyMatch(path -> path.size() < 4)) {
            return "a ring has too few corners";
        }
        Polygon shape = shape(paths);
        TopologyValidationError error = new IsValidOp(shape).getValidationError();
        if (error != null) {
            return (error.getMessage().contains("ntersection")
                            ? "its boundary crosses itself"
                            : error.getMessage().toLowerCase(Locale.ROOT))
                    + " near " + notation.position(position(error.getCoordinate()));
        }
        index.insert(shape.getEnvelopeInternal(), sound.size());
        sound.add(boundary);
        shapes.add(shape);
        return "";
    }

    private void findOverlaps() {
        for (int i = 0; i < shapes.size(); i++) {
            for (int other : near(shapes.get(i))) {
                if (other > i) {
                    Geometry common = OverlayNGRobust.overlay(shapes.get(i), shapes.get(other), OverlayNG.INTERSECTION);
                    if (isWide(common)) {
                        findings.accept(Finding.warning(
                                        "parcels-overlap",
                                        "Parcels " + names(List.of(i, other)) + " overlap by " + describe(common))
                                .about(sound.get(i).parcel()));
                    }
                }
            }
        }
    }

    /** A gap is enclosed by several parcels; one parcel's own hole is none. */
    private void findGaps() {
        if (shapes.size() < 2) {
            return;
        }
        Geometry all = OverlayNGRobust.union(shapes);
        Geometry outside = OverlayNGRobust.overlay(all.getEnvelope().buffer(1), all, OverlayNG.DIFFERENCE);
        for (int part = 0; part < outside.getNumGeometries(); part++) {
            Geometry gap = outside.getGeometryN(part);
            if (all.getEnvelopeInternal().covers(gap.getEnvelopeInternal())) {
                List<Integer> around = near(gap).stream()
                        .filter(i -> shapes.get(i).isWithinDistance(gap, SLIVER))
                        .toList();
                if (around.size() > 1 && isWide(gap)) {
                    findings.accept(Finding.warning(
                                    "parcels-gap", "Parcels " + names(around) + " leave a gap of " + describe(gap))
                            .about(sound.get(around.get(0)).parcel()));
                }
            }
        }
    }

    private List<Integer> near(Geometry shape) {
        List<Integer> found = new ArrayList<>();
        index.query(shape.getEnvelopeInternal(), item -> found.add((Integer) item));
        Collections.sort(found);
        return found;
    }

    private static boolean isWide(Geometry shape) {
        return shape.getArea() > 0 && !shape.buffer(-SLIVER / 2).isEmpty();
    }

    private String names(List<Integer> numbers) {
        return Labels.list(numbers.stream()
                .map(i -> Objects.toString(sound.get(i).parcel().getName(), ""))
                .toList());
    }

    private String describe(Geometry shape) {
        return Quantity.AREA.format(shape.getArea(), 3, notation) + " " + Quantity.AREA.unit(notation) + " near "
                + notation.position(position(shape.getInteriorPoint().getCoordinate())) + ".";
    }

    private static Polygon shape(List<List<PlaneVector>> paths) {
        LinearRing[] rings = paths.stream()
                .map(path -> FACTORY.createLinearRing(path.stream()
                        .map(at -> new Coordinate(at.east(), at.north()))
                        .toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static PlaneVector position(Coordinate coordinate) {
        return new PlaneVector(coordinate.y, coordinate.x);
    }
}
