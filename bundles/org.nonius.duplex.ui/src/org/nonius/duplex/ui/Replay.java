package org.nonius.duplex.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nonius.duplex.Operator;
import org.nonius.duplex.Setup;
import org.nonius.duplex.Trace;
import org.nonius.engine.Task;
import org.nonius.engine.intersection.figure.Sightings;
import org.nonius.engine.intersection.flucht.Cut;
import org.nonius.engine.intersection.flucht.OrientedRay;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.Locus;
import org.nonius.engine.plane.Measured;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.plane.StationAdjustment;
import org.nonius.engine.result.Result;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.model.network.Network;
import org.nonius.model.query.Notation;

/** An intersection worked on the machine, with the way back from the machine's plane to the network's. */
record Replay(String point, Trace trace, Notation notation) {
    /**
     * On the two rays that cut squarest. A resected point takes its oriented directions backwards, as Morpurgo does.
     */
    static Optional<Replay> of(Network network, Result result, String point) throws OptionException {
        PlaneSurvey survey = new PlaneSurvey(new Task(network, Sigmas.settingsOf(network)));
        Map<String, PlaneVector> known = survey.control();
        known.putAll(result.positions());
        Optional<PlaneVector> adjusted = Optional.ofNullable(known.remove(point));
        Sightings sightings = new Sightings(survey, survey.fans(), known, point);
        Measured unused = new Measured(0, 1, List.of());
        List<OrientedRay> rays = new ArrayList<>();
        sightings.ties.forEach((name, tie) -> sightings.loci.stream()
                .filter(Locus.Ahead.class::isInstance)
                .map(locus -> ((Locus.Ahead) locus).ray())
                .filter(ray -> ray.origin().equals(tie))
                .forEach(ray -> rays.add(new OrientedRay(name, ray, unused))));

        if (Cut.among(rays).isEmpty()) {
            adjusted.ifPresent(position -> StationAdjustment.directionSets(survey).stream()
                    .filter(fan -> fan.station().equals(point))
                    .forEach(fan -> addInner(fan, position, known, rays)));
        }
        Notation notation = survey.notation();
        return Cut.among(rays).stream()
                .findFirst()
                .flatMap(cut -> Operator.forDetail()
                        .intersect(cut.first().beam(notation), cut.second().beam(notation)))
                .map(trace -> new Replay(point, trace, notation));
    }

    PlaneVector place(double x, double y) {
        return notation.axes()
                .position(
                        notation.lengthUnit().toMetres(x), notation.lengthUnit().toMetres(y));
    }

    PlaneVector place(Setup.Spot spot) {
        return place(spot.x(), spot.y());
    }

    private static void addInner(
            Fan fan, PlaneVector position, Map<String, PlaneVector> known, List<OrientedRay> rays) {
        List<Fan.Pointing> pointings = fan.pointings().stream()
                .filter(pointing -> known.containsKey(pointing.target()))
                .toList();
        Measured.meanAngle(pointings.stream()
                        .map(pointing -> pointing.reading()
                                .with(position.bearingTo(known.get(pointing.target()))
                                        - pointing.reading().value()))
                        .toList())
                .ifPresent(zero -> pointings.forEach(pointing -> rays.add(new OrientedRay(
                        pointing.target(),
                        new Ray(
                                known.get(pointing.target()),
                                zero.value() + pointing.reading().value() + Math.PI),
                        pointing.reading()))));
    }
}
