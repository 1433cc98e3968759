package org.nonius.io.gama;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.Dms;
import org.nonius.geometry.PlaneVector;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Angle;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.Component;
import org.nonius.model.network.Direction;
import org.nonius.model.network.HeightDifference;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Observation;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Sight;
import org.nonius.model.network.Triple;
import org.nonius.model.network.Vector;
import org.nonius.model.network.ZenithAngle;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Notation;
import org.nonius.model.storage.InputException;

/** Reads {@code obs}, {@code height-differences}, {@code vectors} and {@code coordinates} into groups. */
final class ClusterReader {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    private final XmlInput xml;
    private final Network network;
    private final PointReader points;
    private final Defaults defaults;
    private final List<Finding> findings;
    private final List<Slot> slots = new ArrayList<>();
    /** Observations that take the default sigma unless a covariance matrix follows. */
    private final List<Runnable> defaulted = new ArrayList<>();

    private Optional<String> station = Optional.empty();
    private @Nullable Double instrumentHeight;
    private boolean sawAngle;

    ClusterReader(XmlInput xml, Network network, PointReader points, Defaults defaults, List<Finding> findings) {
        this.xml = xml;
        this.network = network;
        this.points = points;
        this.defaults = defaults;
        this.findings = findings;
    }

    void read() throws InputException {
        String cluster = xml.name();
        if (!List.of("obs", "height-differences", "vectors", "coordinates").contains(cluster)) {
            throw xml.unexpected();
        }
        ObservationGroup group = FACTORY.createObservationGroup();
        group.setSourceLine(xml.line());
        station = xml.take("from").map(points::shared);
        instrumentHeight = xml.takeNumber("from_dh");
        xml.take("orientation");
        Optional<String> externalId = xml.take("extern");
        xml.endAttributes();
        slots.clear();
        defaulted.clear();
        while (xml.nextChild()) {
            if (xml.name().equals("cov-mat")) {
                CovarianceMatrix.read(xml, slots, group);
                defaulted.clear();
                if (xml.nextChild()) {
                    throw xml.error("nothing may follow the covariance matrix");
                }
                break;
            }
            Observation observation = observation(cluster + "/" + xml.name());
            if (observation.getExternalId() == null) {
                externalId.ifPresent(observation::setExternalId);
            }
            group.getObservations().add(observation);
        }
        defaulted.forEach(Runnable::run);
        if (!group.getObservations().isEmpty()) {
            network.getGroups().add(group);
        }
    }

    private Observation observation(String path) throws InputException {
        return switch (path) {
            case "obs/direction" -> angular(FACTORY.createDirection());
            case "obs/angle" -> angular(FACTORY.createAngle());
            case "obs/azimuth" -> angular(FACTORY.createBearing());
            case "obs/z-angle" -> angular(FACTORY.createZenithAngle());
            case "obs/distance" -> linear(FACTORY.createDistance());
            case "obs/s-distance" -> linear(FACTORY.createSlopeDistance());
            case "obs/dh", "height-differences/dh" -> linear(FACTORY.createHeightDifference());
            case "vectors/vec" -> vector();
            case "coordinates/point" -> addSlots(points.readObserved());
            default -> throw xml.unexpected();
        };
    }

    private Observation angular(AngularObservation observation) throws InputException {
        readEnds(observation);
        String text = xml.require("val");
        boolean inSeconds = Dms.isSeparated(text);
        AngleUnit unit = inSeconds ? AngleUnit.DMS : AngleUnit.GON;
        if (inSeconds && !sawAngle) {
            network.setAngleUnit(unit);
        }
        sawAngle = true;
        int sign = network.isCounterclockwise() && !(observation instanceof ZenithAngle) ? -1 : 1;
        observation.setValue(sign * xml.convert("val", text, unit::parse) + 0.0);
        Double sigma = xml.takeNumber("stdev");
        if (sigma == null) {
            defaulted.add(() -> defaults.apply(observation, inSeconds));
        } else {
            observation.setSigma(unit.smallToRadians(sigma));
        }
        slots.add(new Slot(observation, Component.VALUE, sign * unit.smallToRadians(1)));
        xml.endEmpty();
        return observation;
    }

    private Observation linear(LinearObservation observation) throws InputException {
        readEnds(observation);
        observation.setValue(xml.requireNumber("val"));
        Double sigma = xml.takeNumber("stdev");
        if (sigma != null) {
            observation.setSigma(shifted(sigma, -3));
        }
        if (observation instanceof HeightDifference levelled) {
            Double kilometres = xml.takeNumber("dist");
            levelled.setLength(kilometres == null ? null : Double.valueOf(shifted(kilometres, 3)));
        } else if (sigma == null) {
            defaulted.add(() -> defaults.apply(observation));
        }
        slots.add(new Slot(observation, Component.VALUE, Slot.MILLIMETRE));
        xml.endEmpty();
        return observation;
    }

    private void readEnds(Sight sight) throws InputException {
        readStation(sight);
        if (sight instanceof Direction && !station.equals(Optional.of(sight.getFrom()))) {
            throw xml.error("a direction takes its station from <obs from=…>");
        }
        Double own = xml.takeNumber("from_dh");
        sight.setInstrumentHeight(own == null ? instrumentHeight : own);
        if (sight instanceof Angle angle) {
            // Files for early versions of Gama name the two targets "to" and "rs".
            Optional<String> oldBacksight = xml.take("to");
            angle.setBacksight(oldBacksight.isPresent() ? oldBacksight.get() : xml.require("bs"));
            angle.setTo(xml.require(oldBacksight.isPresent() ? "rs" : "fs"));
            angle.setBacksightHeight(xml.takeNumber("bs_dh"));
            angle.setTargetHeight(xml.takeNumber("fs_dh"));
        } else {
            sight.setTo(points.shared(xml.require("to")));
            sight.setTargetHeight(xml.takeNumber("to_dh"));
        }
        xml.describe(Labels.subject(sight));
    }

    private void readStation(Observation observation) throws InputException {
        observation.setSourceLine(xml.line());
        observation.setFrom(
                xml.take("from").or(() -> station).orElseThrow(() -> xml.error("the attribute from is missing")));
        xml.take("extern").ifPresent(observation::setExternalId);
    }

    private Observation vector() throws InputException {
        Vector vector = FACTORY.createVector();
        readStation(vector);
        vector.setTo(xml.require("to"));
        xml.describe(Labels.subject(vector));
        PlaneVector step = network.getAxes().position(xml.requireNumber("dx"), xml.requireNumber("dy"));
        vector.setNorth(step.north());
        vector.setEast(step.east());
        vector.setUp(xml.requireNumber("dz"));
        String heights =
                xml.take("from_dh").orElse("0") + " and " + xml.take("to_dh").orElse("0");
        if (heights.matches(".*[1-9].*")) {
            vector.setNote("antenna heights " + heights + " m, not applied");
            findings.add(Finding.warning(
                            "unsupported",
                            Labels.title(vector) + " is taken from mark to mark, as Gama takes it:"
                                    + " its antenna heights are not applied.")
                    .about(vector)
                    .at(xml.location()));
        }
        xml.endEmpty();
        return addSlots(vector);
    }

    private Observation addSlots(Triple triple) {
        slots.addAll(Slot.of(triple, Notation.of(network)));
        return triple;
    }

    /** Moves the decimal point, so that 0.07 mm becomes 0.00007 m and not its neighbour. */
    private static double shifted(double value, int places) {
        return BigDecimal.valueOf(value).movePointRight(places).doubleValue();
    }
}
