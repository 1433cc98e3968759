package org.nonius.engine.intersection.flucht;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.nonius.duplex.Operator;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneResult;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.plane.StationAdjustment;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.model.check.Finding;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Notation;

/** One run of the method over a network. */
public final class Fluchtmethode {
    private final PlaneSurvey survey;
    private final PlaneResult result;
    private final Notation notation;
    private final Stations stations;
    private final double tolerance;
    private final double flatCut;
    private final Map<String, List<Cut>> cuts = new LinkedHashMap<>();
    private final Sheet.Builder protocol = Sheet.builder("Morpurgo's protocol")
            .column("Point")
            .column("P₁")
            .column("Direction", Quantity.DIRECTION, 4)
            .column("|tan|", Quantity.NUMBER, 6)
            .column("P₂")
            .column("Direction", Quantity.DIRECTION, 4)
            .column("|tan|", Quantity.NUMBER, 6)
            .column("x", Quantity.LENGTH, 3)
            .column("y", Quantity.LENGTH, 3)
            .column("Difference", Quantity.SMALL_LENGTH, 0);

    /** The tolerance for all checks is in metres, and the flattest cut without a warning in radians. */
    public Fluchtmethode(PlaneSurvey survey, PlaneResult result, double tolerance, double flatCut) {
        this.survey = survey;
        this.result = result;
        this.tolerance = tolerance;
        this.flatCut = flatCut;
        notation = survey.notation();
        stations = new Stations(survey, result, tolerance);
    }

    /** Computes the stations and then the given points. */
    public void compute(List<String> points, IProgressMonitor monitor) {
        List<Fan> waiting = StationAdjustment.directionSets(survey);
        for (Fan fan : waiting) {
            if (survey.newPoints().contains(fan.station()) && !result.positions.containsKey(fan.station())) {
                stations.resect(fan);
            }
        }
        for (String point : points) {
            for (String station : survey.bearingsFrom(point)) {
                if (result.positions.containsKey(station)) {
                    Measured bearing = survey.bearing(station, point).orElseThrow();
                    stations.rays
                            .computeIfAbsent(point, key -> new ArrayList<>())
                            .add(new OrientedRay(
                                    station, new Ray(result.positions.get(station), bearing.value()), bearing));
                }
            }
        }
        // A boundary point may itself serve as a station, and so comes before the points that it sights.
        while (waiting.removeIf(fan -> result.positions.containsKey(fan.station()) && stations.orient(fan))) {
            waiting.stream()
                    .map(Fan::station)
                    .filter(survey.newPoints()::contains)
                    .forEach(this::intersect);
        }
        SubMonitor progress = SubMonitor.convert(monitor, points.size());
        for (String point : points) {
            progress.split(1);
            intersect(point);
            if (!result.positions.containsKey(point)
                    && stations.rays.getOrDefault(point, List.of()).stream()
                                    .map(OrientedRay::station)
                                    .distinct()
                                    .count()
                            > 1) {
                result.add(
                        Finding.error(
                                "undetermined-point", "The rays to point " + point + " are parallel, or do not meet."),
                        point);
            }
        }
        result.builder
                .add(stations.resections.build())
                .add(stations.book
                        .note("The drift between sightings of the control is spread over the readings between them.")
                        .build())
                .add(protocol.note("A point is the mean of its cuts. For a ray within 5° of the y axis,"
                                + " the tangents are those of the turned system.")
                        .build());
        checkTapes();
    }

    /** The one or two cuts that a point was computed from, the squarer first. */
    public List<Cut> cutsOf(String point) {
        return cuts.getOrDefault(point, List.of());
    }

    private void intersect(String point) {
        List<Cut> all = Cut.among(stations.rays.getOrDefault(point, List.of()));
        if (all.isEmpty() || result.positions.containsKey(point)) {
            return;
        }
        Cut best = all.get(0);
        List<Cut> chosen = Stream.concat(
                        Stream.of(best),
                        all.stream()
                                .filter(cut -> cut.shared(best) < 2)
                                .min(Comparator.comparingLong(cut -> cut.angle() < flatCut ? 2 : cut.shared(best)))
                                .stream())
                .toList();
        PlaneVector other = chosen.get(chosen.size() - 1).position();
        PlaneVector mean = best.position().plus(other.minus(best.position()).times(0.5));
        result.positions.put(point, mean);
        cuts.put(point, chosen);
        for (Cut cut : chosen) {
            addToProtocol(cut == best ? point : "", cut);
            for (OrientedRay ray : List.of(cut.first(), cut.second())) {
                stations.accept(
                        ray.reading(),
                        Angles.signed(
                                ray.ray().origin().bearingTo(mean) - ray.ray().bearing()));
            }
        }
        double difference = best.position().distanceTo(other);
        if (chosen.size() > 1) {
            protocol.number(difference);
        }
        if (difference > tolerance) {
            result.add(
                    Finding.warning(
                            "check-failed",
                            "The two cuts of point " + point + " differ by " + notation.length(difference) + "."),
                    point);
        }
        chosen.stream()
                .filter(cut -> cut.angle() < flatCut)
                .findFirst()
                .ifPresent(cut -> result.add(
                        Finding.warning(
                                "flat-cut",
                                "The rays from " + cut.first().station() + " and "
                                        + cut.second().station() + " cut at point " + point + " at only "
                                        + notation.angle(cut.angle()) + "."),
                        point));
    }

    private void addToProtocol(String point, Cut cut) {
        double turn = Operator.turnFor(cut.first().beam(notation), cut.second().beam(notation));
        ToDoubleFunction<OrientedRay> tangent =
                ray -> Math.abs(Math.tan(ray.beam(notation).bearing() + turn));
        protocol.row().text(point);
        Stream.of(cut.first(), cut.second())
                .sorted(Comparator.comparingDouble(tangent))
                .forEach(ray -> protocol.text(ray.station())
                        .number(notation.bearing(ray.ray().bearing()))
                        .number(tangent.applyAsDouble(ray)));
        protocol.number(notation.axes().x(cut.position()))
                .number(notation.axes().y(cut.position()));
    }

    private void checkTapes() {
        Sheet.Builder sheet = Sheet.builder("Taped checks")
                .column("From")
                .column("To")
                .column("Measured", Quantity.LENGTH, 3)
                .column("Computed", Quantity.LENGTH, 3)
                .column("Difference", Quantity.SMALL_LENGTH, 0);
        Set<String> done = new HashSet<>();
        Set<String> taped = new HashSet<>();
        result.positions.forEach((from, position) -> {
            done.add(from);
            for (String to : survey.measuredFrom(from)) {
                if (result.positions.containsKey(to) && !done.contains(to)) {
                    Measured length = survey.length(from, to).orElseThrow();
                    double difference = position.distanceTo(result.positions.get(to)) - length.value();
                    sheet.row()
                            .text(from)
                            .text(to)
                            .number(length.value())
                            .number(length.value() + difference)
                            .number(difference);
                    result.use(length);
                    Collections.addAll(taped, from, to);
                    if (Math.abs(difference) > tolerance) {
                        result.add(Finding.warning(
                                        "check-failed",
                                        "The taped check from " + from + " to " + to + " misses by "
                                                + notation.length(Math.abs(difference)) + ".")
                                .about(length.sources().get(0)));
                    }
                }
            }
        });
        result.builder.add(sheet.build());
        List<String> unchecked = cuts.keySet().stream()
                .filter(point -> cuts.get(point).size() == 1 && !taped.contains(point))
                .toList();
        if (!unchecked.isEmpty()) {
            result.add(
                    Finding.warning(
                            "unchecked", "Neither a second cut nor a tape checks " + Labels.list(unchecked) + "."),
                    unchecked.get(0));
        }
    }
}
