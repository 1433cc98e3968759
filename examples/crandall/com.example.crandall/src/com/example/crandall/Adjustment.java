package com.example.crandall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Task;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.engine.result.Summary;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Angle;
import org.nonius.model.network.Component;
import org.nonius.model.network.Distance;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Role;
import org.nonius.model.query.Notation;
import org.nonius.model.query.Observations;

/**
 * The angular misclosure is spread evenly, and the bearings are then held. With the unit vector u and the length s of
 * each leg, the least Σ v²/s that closes the traverse is v = s u·k, where (Σ s uuᵀ) k is the missing step.
 */
final class Adjustment {
    /** From the station with the same index to the next. */
    private record Leg(double bearing, double length) {
        PlaneVector unit() {
            return PlaneVector.polar(bearing, 1);
        }
    }

    /** Of the determinant to the squared trace: the legs keep within about a gon of one line. */
    private static final double STRAIGHT = 2.5e-4;

    private final Route route;
    private final Measurements measured;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Observation, Double> residuals = new HashMap<>();
    private final Result.Builder result = Result.builder();

    Adjustment(Route route, Measurements measured) {
        this.route = route;
        this.measured = measured;
    }

    Result result(Task task) throws ComputationException {
        Notation notation = Notation.of(task.network());
        balanceAngles(notation);
        PlaneVector missing = fixed(route.end()).minus(fixed(route.start()));
        for (Leg leg : legs) {
            missing = missing.minus(leg.unit().times(leg.length()));
        }
        result.add(new Figure("linearMisclosure", "Linear misclosure", Quantity.SMALL_LENGTH, 1, missing.length()));
        placeStations(correlates(missing), task.options().get(CrandallEngine.LARGEST_CHANGE), notation);
        measured.control()
                .forEach((name, position) -> result.add(
                        PointResult.builder(name).position(Role.FIXED, position).build()));
        addObservations(task);
        int redundancy = route.foresight().isPresent() ? 3 : 2;
        int unknowns = 2 * (legs.size() - 1);
        return result.build(Summary.of(unknowns + redundancy, unknowns, redundancy));
    }

    private void balanceAngles(Notation notation) {
        List<Measurements.Turn> turns = new ArrayList<>();
        for (int i = 0; i < route.stations().size() - (route.foresight().isPresent() ? 0 : 1); i++) {
            turns.add(measured.angle(route.sighted(i + 1), route.sighted(i), route.sighted(i + 2))
                    .orElseThrow());
        }
        double bearing = fixed(route.backsight()).bearingTo(fixed(route.start()));
        double share = 0;
        if (route.foresight().isPresent()) {
            double reached = bearing
                    + turns.stream().mapToDouble(turn -> turn.value() + Math.PI).sum();
            double misclosure = Angles.signed(
                    fixed(route.end()).bearingTo(fixed(route.foresight().get())) - reached);
            share = misclosure / turns.size();
            result.add(new Figure(
                    "angularMisclosure", "Angular misclosure", Quantity.SMALL_ANGLE, 1, notation.turn(misclosure)));
        } else {
            result.add(Finding.warning(
                    "no-foresight", "Nothing checks the angles, as " + route.end() + " sights no fixed point."));
        }
        for (int i = 0; i < turns.size(); i++) {
            List<Observation> sources = turns.get(i).sources();
            if (sources.get(0) instanceof Angle angle) {
                residuals.merge(angle, angle.getBacksight().equals(route.sighted(i)) ? share : -share, Double::sum);
            } else {
                residuals.merge(sources.get(0), -share / 2, Double::sum);
                residuals.merge(sources.get(1), share / 2, Double::sum);
            }
            bearing += turns.get(i).value() + Math.PI + share;
            if (i + 1 < route.stations().size()) {
                legs.add(new Leg(
                        bearing,
                        distances(i).stream()
                                .mapToDouble(Distance::getValue)
                                .average()
                                .orElseThrow()));
            }
        }
    }

    private PlaneVector correlates(PlaneVector missing) throws ComputationException {
        double northNorth = 0;
        double northEast = 0;
        double eastEast = 0;
        for (Leg leg : legs) {
            northNorth += leg.length() * leg.unit().north() * leg.unit().north();
            northEast += leg.length() * leg.unit().north() * leg.unit().east();
            eastEast += leg.length() * leg.unit().east() * leg.unit().east();
        }
        double determinant = northNorth * eastEast - northEast * northEast;
        if (determinant < STRAIGHT * Math.pow(northNorth + eastEast, 2)) {
            throw new ComputationException(Finding.error(
                            "straight-traverse",
                            "The traverse from " + route.start()
                                    + " is so straight that its lengths cannot close it sideways.")
                    .about(route.start()));
        }
        return new PlaneVector(
                        eastEast * missing.north() - northEast * missing.east(),
                        northNorth * missing.east() - northEast * missing.north())
                .times(1 / determinant);
    }

    private void placeStations(PlaneVector correlates, double limit, Notation notation) {
        Sheet.Builder sheet = Sheet.builder("Crandall's rule")
                .column("From")
                .column("To")
                .column("Bearing", Quantity.DIRECTION, 4)
                .column("Length", Quantity.LENGTH, 3)
                .column("Change", Quantity.SMALL_LENGTH, 1);
        PlaneVector position = fixed(route.start());
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            String to = route.stations().get(i + 1);
            double change = leg.length() * leg.unit().dot(correlates);
            position = position.plus(leg.unit().times(leg.length() + change));
            if (i + 1 < legs.size()) {
                result.add(PointResult.builder(to).position(Role.NEW, position).build());
            }
            distances(i).forEach(distance -> residuals.put(distance, leg.length() + change - distance.getValue()));
            sheet.row()
                    .text(route.stations().get(i))
                    .text(to)
                    .number(notation.bearing(leg.bearing()))
                    .number(leg.length())
                    .number(change);
            if (Math.abs(change) > limit) {
                result.add(Finding.warning(
                                "large-change", "The leg to " + to + " changes by " + notation.length(change) + ".")
                        .about(distances(i).get(0)));
            }
        }
        result.add(sheet.build());
    }

    /** Every observation gets an outcome, so that none is passed over in silence. */
    private void addObservations(Task task) {
        for (Observation observation : Observations.all(task.network())) {
            for (Component component : Observations.components(observation)) {
                ObservationResult.Builder outcome = ObservationResult.builder(observation, component);
                if (residuals.containsKey(observation)) {
                    outcome.residual(residuals.get(observation));
                } else {
                    outcome.excluded(task.exclusion(observation).orElse("not part of the traverse"));
                }
                result.add(outcome.build());
            }
        }
    }

    private List<Distance> distances(int leg) {
        return measured.distances(route.stations().get(leg), route.stations().get(leg + 1));
    }

    private PlaneVector fixed(String name) {
        return measured.control().get(name);
    }
}
