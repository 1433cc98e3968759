package org.nonius.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.base.Element;
import org.nonius.model.base.Evidence;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Location;
import org.nonius.model.check.Validation;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.FieldBookFactory;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Round;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Sight;
import org.nonius.model.query.Labels;

/**
 * Adds a field book's face means to a network: a direction set for each round, with its distances and zenith angles.
 * Between points that both have a height role they stay spatial; otherwise the distance is made horizontal.
 */
public final class Reduction {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;
    /** Radians. Faces that differ by more cannot be the same pointing. */
    private static final double FACES_APART = Math.toRadians(0.1);

    private final FieldBook book;
    private final Network network;
    private final Map<String, Point> points = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Element> faulty = new HashSet<>();

    private Reduction(FieldBook book, Network network) {
        this.book = book;
        this.network = network;
        network.getPoints().forEach(point -> points.put(point.getName(), point));
        findings.addAll(Validation.check(book));
        findings.forEach(finding -> finding.element().ifPresent(faulty::add));
    }

    /** A name that the network lacks becomes a new point. The field book is not changed. */
    public static List<Finding> addTo(Network network, FieldBook book) {
        Reduction reduction = new Reduction(book, network);
        for (Station station : book.getStations()) {
            if (reduction.isUsable(station)) {
                station.getRounds().stream()
                        .filter(reduction::isUsable)
                        .forEach(round -> reduction.addRound(station, round));
            }
        }
        book.getLevellingRuns().stream()
                .filter(reduction::isUsable)
                .forEach(run -> reduction.leaveOut(run, "levelling runs are not reduced"));
        return reduction.findings;
    }

    private boolean isUsable(Evidence evidence) {
        return !evidence.isDisabled() && !faulty.contains(evidence);
    }

    private void addRound(Station station, Round round) {
        ObservationGroup group = FACTORY.createObservationGroup();
        group.setInstrument(station.getInstrument());
        Instrument instrument = book.getInstruments().stream()
                .filter(candidate -> Objects.equals(candidate.getName(), station.getInstrument()))
                .findFirst()
                .orElseGet(FieldBookFactory.eINSTANCE::createInstrument);
        round.getReadings().stream()
                .filter(reading -> isUsable(reading) && reading.getRepetitions() > 0)
                .forEach(reading -> leaveOut(reading, "repetition angles are not reduced"));
        for (FaceMean mean : FaceMean.of(round)) {
            Reading first = mean.readings().get(0);
            if (Math.abs(mean.directionDifference().orElse(0)) > FACES_APART
                    || Math.abs(mean.indexError().orElse(0)) > FACES_APART) {
                findings.add(Finding.error(
                                "faces-disagree",
                                Labels.title(first) + " is left out: its two faces disagree by more than 0.1°.")
                        .about(first));
            } else if (mean.readings().stream().allMatch(this::isUsable)) {
                addMean(group, station, mean, instrument);
            }
        }
        network.getGroups().add(group);
    }

    private void addMean(ObservationGroup group, Station station, FaceMean mean, Instrument instrument) {
        Reading first = mean.readings().get(0);
        boolean spatial = point(station.getName()).getHeightRole() != Role.NONE
                & point(first.getTarget()).getHeightRole() != Role.NONE;
        List<Sight> sights = new ArrayList<>();
        mean.direction()
                .ifPresent(
                        value -> sights.add(angular(FACTORY.createDirection(), value, instrument.getDirectionSigma())));
        if (spatial) {
            mean.zenith()
                    .ifPresent(value ->
                            sights.add(angular(FACTORY.createZenithAngle(), value, instrument.getZenithSigma())));
        }
        OptionalDouble slope = mean.slopeDistance();
        if (slope.isPresent() && (spatial || mean.zenith().isPresent())) {
            sights.add(
                    spatial
                            ? linear(FACTORY.createSlopeDistance(), slope.getAsDouble(), instrument)
                            : linear(
                                    FACTORY.createDistance(),
                                    slope.getAsDouble() * Math.sin(mean.zenith().getAsDouble()),
                                    instrument));
        } else if (mean.horizontalDistance().isPresent()) {
            sights.add(
                    linear(FACTORY.createDistance(), mean.horizontalDistance().getAsDouble(), instrument));
        } else if (slope.isPresent()) {
            leaveOut(first, "its slope distance has no zenith angle");
        }
        for (Sight sight : sights) {
            sight.setFrom(station.getName());
            sight.setTo(first.getTarget());
            sight.setInstrumentHeight(station.getInstrumentHeight());
            sight.setTargetHeight(first.getTargetHeight());
            Location.of(first).ifPresent(place -> {
                sight.setSourceFile(place.file());
                sight.setSourceLine(place.line());
            });
            group.getObservations().add(sight);
        }
    }

    private Point point(String name) {
        return points.computeIfAbsent(name, absent -> {
            Point point = FACTORY.createPoint();
            point.setName(name);
            point.setPlanRole(Role.NEW);
            network.getPoints().add(point);
            return point;
        });
    }

    private static Sight angular(AngularObservation observation, double value, @Nullable Double sigma) {
        observation.setValue(value);
        observation.setSigma(sigma);
        return observation;
    }

    private static Sight linear(LinearObservation observation, double value, Instrument instrument) {
        observation.setValue(value);
        if (instrument.getDistanceSigma() != null) {
            observation.setSigma(instrument.getDistanceSigma()
                    + 1e-6 * Objects.requireNonNullElse(instrument.getDistancePpm(), 0.0) * value);
        }
        return observation;
    }

    private void leaveOut(Evidence evidence, String why) {
        findings.add(Finding.warning("not-reduced", Labels.title(evidence) + " is left out: " + why + ".")
                .about(evidence));
    }
}
