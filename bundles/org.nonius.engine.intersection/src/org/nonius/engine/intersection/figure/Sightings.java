package org.nonius.engine.intersection.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonius.engine.plane.Crossing;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Locus;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Circle;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;

/** Collects the measurements that tie one new point to known ones. */
public final class Sightings {
    public final List<Sighting> all = new ArrayList<>();
    /** Rays and circles, the angles between neighbouring directions included. */
    public final List<Locus> loci = new ArrayList<>();
    /** The known points that they come from. */
    public final Map<String, PlaneVector> ties = new LinkedHashMap<>();

    private final Map<String, PlaneVector> known;
    private int ownSets;

    /** Takes the fans at the point and those that sight it. */
    public Sightings(PlaneSurvey survey, List<Fan> fans, Map<String, PlaneVector> known, String point) {

        this.known = known;
        for (Fan fan : fans) {
            if (fan.station().equals(point)) {
                addInner(fan, fan.targets().stream().filter(known::containsKey).toList());
            } else if (known.containsKey(fan.station())) {
                fan.reading(point).ifPresent(reading -> addOuter(fan, reading));
            }
        }
        for (String station : survey.bearingsFrom(point)) {
            if (known.containsKey(station)) {
                addRay(station, survey.bearing(station, point).orElseThrow());
            }
        }
        for (String station : survey.measuredFrom(point)) {
            if (known.containsKey(station)) {
                addDistance(station, survey.length(station, point).orElseThrow());
            }
        }
    }

    /** For each point, the fans at it and those that sight it. */
    public static Map<String, List<Fan>> byPoint(List<Fan> fans) {
        Map<String, List<Fan>> byPoint = new HashMap<>();
        for (Fan fan : fans) {
            Stream.concat(Stream.of(fan.station()), fan.targets().stream())
                    .forEach(name -> byPoint.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(fan));
        }
        return byPoint;
    }

    /** Measurements minus the two coordinates and the orientations of the point's own sets. */
    public int redundancy() {
        return all.size() - 2 - ownSets;
    }

    /** Empty if the loci do not cross, or cross in two places. */
    public Optional<PlaneVector> crossing() {
        return Crossing.of(loci, List.copyOf(ties.values()))
                .filter(crossing -> crossing.twin().isEmpty())
                .map(Crossing::position);
    }

    /** The set's orientation enters the ray's sigma, which makes the ray worth exactly what the set is. */
    private void addOuter(Fan fan, Measured reading) {
        PlaneVector station = known.get(fan.station());
        List<Measured> zeros = fan.targets().stream()
                .filter(known::containsKey)
                .map(target -> {
                    Measured control = fan.reading(target).orElseThrow();
                    return control.with(control.value() - station.bearingTo(known.get(target)));
                })
                .toList();
        Measured.meanAngle(zeros).ifPresent(zero -> addRay(fan.station(), reading.minus(zero)));
    }

    private void addRay(String name, Measured bearing) {
        PlaneVector station = tie(name);
        add(new Sighting(
                "ray from " + name,
                true,
                bearing.sigma(),
                position -> Sighting.Fit.ofBearing(position, station, bearing.value() + Math.PI),
                List.of(bearing),
                Optional.of(new Locus.Ahead(new Ray(station, Angles.positive(bearing.value()))))));
    }

    private void addDistance(String name, Measured length) {
        PlaneVector station = tie(name);
        add(new Sighting(
                "distance from " + name,
                false,
                length.sigma(),
                position -> new Sighting.Fit(
                        station.distanceTo(position) - length.value(),
                        PlaneVector.polar(station.bearingTo(position), 1)),
                List.of(length),
                Optional.of(new Locus.Around(new Circle(station, length.value())))));
    }

    private void addInner(Fan fan, List<String> targets) {
        if (targets.size() < 2) {
            return;
        }
        List<PlaneVector> places = targets.stream().map(this::tie).toList();
        List<Measured> readings = targets.stream()
                .map(target -> fan.reading(target).orElseThrow())
                .toList();
        BiFunction<PlaneVector, Integer, Sighting.Fit> unoriented = (position, i) ->
                Sighting.Fit.ofBearing(position, places.get(i), readings.get(i).value());
        IntFunction<Locus> arc = i -> new Locus.Seeing(
                places.get(i - 1),
                places.get(i),
                readings.get(i).value() - readings.get(i - 1).value());
        if (targets.size() == 2) {
            Measured angle = readings.get(1).minus(readings.get(0));
            add(new Sighting(
                    "angle from " + targets.get(0) + " to " + targets.get(1),
                    true,
                    angle.sigma(),
                    position -> unoriented.apply(position, 1).minus(unoriented.apply(position, 0)),
                    List.of(angle),
                    Optional.of(arc.apply(1))));
            return;
        }
        ownSets++;
        IntStream.range(1, targets.size()).mapToObj(arc).forEach(loci::add);
        double weights = readings.stream().mapToDouble(Measured::weight).sum();
        for (int index = 0; index < targets.size(); index++) {
            int own = index;
            add(new Sighting(
                    "direction to " + targets.get(own),
                    true,
                    readings.get(own).sigma(),
                    position -> {
                        // The orientation that fits best at this position is the weighted mean over the set.
                        Sighting.Fit mine = unoriented.apply(position, own);
                        double residual = 0;
                        PlaneVector gradient = PlaneVector.ZERO;
                        for (int other = 0; other < readings.size(); other++) {
                            Sighting.Fit difference = mine.minus(unoriented.apply(position, other));
                            residual +=
                                    difference.residual() * readings.get(other).weight() / weights;
                            gradient = gradient.plus(difference
                                    .gradient()
                                    .times(readings.get(other).weight() / weights));
                        }
                        return new Sighting.Fit(residual, gradient);
                    },
                    List.of(readings.get(own)),
                    Optional.empty()));
        }
    }

    private PlaneVector tie(String name) {
        ties.put(name, known.get(name));
        return known.get(name);
    }

    private void add(Sighting sighting) {
        all.add(sighting);
        sighting.locus().ifPresent(loci::add);
    }
}
