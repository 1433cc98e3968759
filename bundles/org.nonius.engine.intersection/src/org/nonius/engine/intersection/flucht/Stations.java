package org.nonius.engine.intersection.flucht;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneResult;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Axes;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.geometry.Resection;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Direction;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Notation;

/** Fixes the stations by double resection, and orients their field books with the drift spread over the readings. */
final class Stations {
    /** Triples are tried among so many targets. */
    private static final int MOST_TARGETS = 8;
    /** Radians. Resection circles that cut flatter than this are useless. */
    private static final double DANGEROUS = 0.01;

    /** The error is that of the position, in metres per radian. */
    private record Triple(List<String> targets, PlaneVector station, double error) {}

    /** For each target that is not yet known, the rays to it. */
    final Map<String, List<OrientedRay>> rays = new HashMap<>();

    final Sheet.Builder resections = Sheet.builder("Stations by double resection")
            .column("Station")
            .column("Triple")
            .column("x", Quantity.LENGTH, 3)
            .column("y", Quantity.LENGTH, 3)
            .column("Difference", Quantity.SMALL_LENGTH, 0);
    final Sheet.Builder book = Sheet.builder("Orientation of the field book")
            .column("Station")
            .column("Target")
            .column("Reading", Quantity.DIRECTION, 4)
            .column("Drift", Quantity.SMALL_ANGLE, 1)
            .column("Oriented", Quantity.DIRECTION, 4)
            .column("Control misses by", Quantity.SMALL_ANGLE, 1);

    private final PlaneResult result;
    private final Notation notation;
    private final Map<String, PlaneVector> control;
    private final double tolerance;

    Stations(PlaneSurvey survey, PlaneResult result, double tolerance) {
        this.result = result;
        this.tolerance = tolerance;
        notation = survey.notation();
        control = survey.control();
    }

    /** Tries to fix a station from the control. The first reading of each target counts, as later ones have drifted. */
    void resect(Fan fan) {
        Map<String, Measured> readings = new LinkedHashMap<>();
        fan.pointings().stream()
                .filter(pointing -> control.containsKey(pointing.target()))
                .forEach(pointing -> readings.putIfAbsent(pointing.target(), pointing.reading()));
        List<Triple> triples =
                triples(readings.keySet().stream().limit(MOST_TARGETS).toList(), readings);
        if (triples.isEmpty()) {
            if (readings.size() > 2) {
                result.add(
                        Finding.warning(
                                "danger-circle",
                                "Station " + fan.station() + " lies on the danger circle through "
                                        + Labels.list(List.copyOf(readings.keySet())) + "."),
                        fan.station());
            }
            return;
        }
        List<Triple> chosen = triples.stream()
                .flatMap(first ->
                        triples.stream().filter(second -> second != first).map(second -> List.of(first, second)))
                .min(Comparator.comparingDouble(Stations::cost))
                .orElse(triples);
        PlaneVector first = chosen.get(0).station();
        PlaneVector second = chosen.get(chosen.size() - 1).station();
        PlaneVector mean = first.plus(second.minus(first).times(0.5));
        result.positions.put(fan.station(), mean);
        Axes axes = notation.axes();
        for (Triple triple : chosen) {
            resections
                    .row()
                    .text(triple == chosen.get(0) ? fan.station() : "")
                    .text(String.join(", ", triple.targets()))
                    .number(axes.x(triple.station()))
                    .number(axes.y(triple.station()));
        }
        if (chosen.size() == 1) {
            result.add(
                    Finding.warning(
                            "unchecked",
                            "Station " + fan.station() + " rests on one triple of directions, so nothing checks it."),
                    fan.station());
            return;
        }
        resections
                .row()
                .blank(1)
                .text("mean")
                .number(axes.x(mean))
                .number(axes.y(mean))
                .number(first.distanceTo(second));
        if (first.distanceTo(second) > tolerance) {
            result.add(
                    Finding.warning(
                            "check-failed",
                            "The two resections of station " + fan.station() + " differ by "
                                    + notation.length(first.distanceTo(second)) + "."),
                    fan.station());
        }
    }

    /** Orients the readings of a known station. Returns false if it sights nothing known. */
    boolean orient(Fan fan) {
        PlaneVector station = result.positions.get(fan.station());
        Map<String, PlaneVector> known =
                fan.targets().stream().anyMatch(control::containsKey) ? control : result.positions;
        List<Fan.Pointing> pointings = fan.pointings();
        TreeMap<Integer, Double> zeros = new TreeMap<>();
        for (int i = 0; i < pointings.size(); i++) {
            if (known.containsKey(pointings.get(i).target())) {
                zeros.put(
                        i,
                        station.bearingTo(known.get(pointings.get(i).target()))
                                - pointings.get(i).reading().value());
            }
        }
        if (zeros.isEmpty()) {
            return false;
        }
        double base = zeros.firstEntry().getValue();
        zeros.replaceAll((index, zero) -> Angles.signed(zero - base));
        TreeMap<Integer, Double> fixes = meansOfRuns(zeros);
        for (int i = 0; i < pointings.size(); i++) {
            Fan.Pointing pointing = pointings.get(i);
            double correction = interpolate(fixes, i);
            double bearing = Angles.positive(pointing.reading().value() + base + correction);
            book.row()
                    .text(i == 0 ? fan.station() : "")
                    .text(pointing.target())
                    .number(Angles.positive(notation.turn(pointing.reading().value())))
                    .number(notation.turn(correction - fixes.firstEntry().getValue()))
                    .number(notation.bearing(bearing));
            if (zeros.containsKey(i)) {
                book.number(notation.turn(zeros.get(i) - correction));
                accept(pointing.reading(), zeros.get(i) - correction);
            } else {
                rays.computeIfAbsent(pointing.target(), key -> new ArrayList<>())
                        .add(new OrientedRay(fan.station(), new Ray(station, bearing), pointing.reading()));
            }
        }
        return true;
    }

    /** Counts a reading as used, with its residual against the drifting orientation. */
    void accept(Measured reading, double residual) {
        result.use(reading);
        if (reading.sources().get(0) instanceof Direction direction) {
            result.residual(direction, residual);
        }
    }

    /** Control sightings in a row are one look at the orientation. */
    private static TreeMap<Integer, Double> meansOfRuns(TreeMap<Integer, Double> zeros) {
        TreeMap<Integer, Double> means = new TreeMap<>();
        for (int first : zeros.keySet()) {
            if (!zeros.containsKey(first - 1)) {
                int[] run = IntStream.iterate(first, zeros::containsKey, index -> index + 1)
                        .toArray();
                double mean =
                        Arrays.stream(run).mapToDouble(zeros::get).average().orElse(0);
                Arrays.stream(run).forEach(index -> means.put(index, mean));
            }
        }
        return means;
    }

    private static double interpolate(TreeMap<Integer, Double> fixes, int index) {
        int before = index < fixes.firstKey() ? fixes.firstKey() : fixes.floorKey(index);
        int after = index > fixes.lastKey() ? fixes.lastKey() : fixes.ceilingKey(index);
        return before == after
                ? fixes.get(before)
                : fixes.get(before) + (fixes.get(after) - fixes.get(before)) * (index - before) / (after - before);
    }

    /** The triples should be independent, so each target that they share counts as doubling the larger error. */
    private static double cost(List<Triple> pair) {
        return Math.max(pair.get(0).error(), pair.get(1).error())
                * Math.pow(
                        2,
                        pair.get(0).targets().stream()
                                .filter(pair.get(1).targets()::contains)
                                .count());
    }

    /** An error in an angle moves its circle by PA·PB/AB. */
    private static double error(Resection resection, PlaneVector station) {
        ToDoubleFunction<PlaneVector> shift = outer ->
                station.distanceTo(outer) * station.distanceTo(resection.b()) / outer.distanceTo(resection.b());
        return Math.hypot(shift.applyAsDouble(resection.a()), shift.applyAsDouble(resection.c()))
                / Math.sin(resection.cutAngle());
    }

    private List<Triple> triples(List<String> targets, Map<String, Measured> readings) {
        List<Triple> triples = new ArrayList<>();
        for (int a = 0; a < targets.size(); a++) {
            for (int b = a + 1; b < targets.size(); b++) {
                for (int c = b + 1; c < targets.size(); c++) {
                    List<String> names = List.of(targets.get(a), targets.get(b), targets.get(c));
                    double[] at = names.stream()
                            .mapToDouble(name -> readings.get(name).value())
                            .toArray();
                    Resection resection = new Resection(
                            control.get(names.get(0)),
                            control.get(names.get(1)),
                            control.get(names.get(2)),
                            at[1] - at[0],
                            at[2] - at[1]);
                    resection
                            .station()
                            .filter(station -> resection.cutAngle() > DANGEROUS)
                            .ifPresent(station -> triples.add(new Triple(names, station, error(resection, station))));
                }
            }
        }
        return triples;
    }
}
