package org.nonius.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Angle;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.Component;
import org.nonius.model.network.Correlation;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Observation;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Sight;
import org.nonius.model.network.Vector;
import org.nonius.model.query.Observations;

/** Builds a network by observing true positions, with seeded noise. Coordinates are north, east, height. */
public final class Survey {
    public static final double CC = Math.PI / 2_000_000;
    public static final double GON = Math.PI / 200;
    public static final double ANGLE_SIGMA = 10 * CC;
    public static final double LENGTH_SIGMA = 0.003;

    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    private final Network network = FACTORY.createNetwork();
    private final Map<String, double[]> truth = new LinkedHashMap<>();
    private final Map<String, Point> points = new HashMap<>();
    private final Random random;
    private final double noise;

    private Survey(long seed, double noise) {
        random = new Random(seed);
        this.noise = noise;
    }

    public static Survey exact() {
        return new Survey(0, 0);
    }

    /** With errors that match the sigmas. */
    public static Survey noisy(long seed) {
        return new Survey(seed, 1);
    }

    /** A jittered grid of 100 m, named "row/column". Each point observes directions and distances to its neighbours. */
    public static Survey grid(int side, long seed, Role corners) {
        Survey survey = noisy(seed);
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            int column = i % side;
            boolean corner = row % (side - 1) == 0 && column % (side - 1) == 0;
            survey.point(
                    row + "/" + column,
                    corner ? corners : Role.NEW,
                    5_200_000 + 100 * row + survey.random.nextDouble(-25, 25),
                    -60_000 + 100 * column + survey.random.nextDouble(-25, 25));
        }
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            int column = i % side;
            String[] targets = Stream.of(
                            (row + 1) + "/" + column,
                            row + "/" + (column + 1),
                            (row + 1) + "/" + (column + 1),
                            (row - 1) + "/" + column,
                            row + "/" + (column - 1))
                    .filter(survey.truth::containsKey)
                    .toArray(String[]::new);
            survey.polar(row + "/" + column, targets);
        }
        return survey;
    }

    public Network network() {
        return network;
    }

    public Point point(String name) {
        return points.get(name);
    }

    public PlaneVector truth(String name) {
        return new PlaneVector(truth.get(name)[0], truth.get(name)[1]);
    }

    public double trueHeight(String name) {
        return truth.get(name)[2];
    }

    /** Adds a point with two or three coordinates. Those of a new point are not stored. */
    public Survey point(String name, Role role, double... coordinates) {
        Point point = FACTORY.createPoint();
        point.setName(name);
        point.setPlanRole(role);
        point.setHeightRole(coordinates.length > 2 ? role : Role.NONE);
        truth.put(name, coordinates);
        points.put(name, point);
        network.getPoints().add(point);
        return role == Role.NEW ? this : store(name, coordinates);
    }

    public Survey fixed(String name, double... coordinates) {
        return point(name, Role.FIXED, coordinates);
    }

    public Survey unknown(String name, double... coordinates) {
        return point(name, Role.NEW, coordinates);
    }

    /** Stores coordinates, which need not be the true ones. */
    public Survey store(String name, double... coordinates) {
        point(name).setNorth(coordinates[0]);
        point(name).setEast(coordinates[1]);
        point(name).setHeight(coordinates.length > 2 ? Double.valueOf(coordinates[2]) : null);
        return this;
    }

    /** Stores coordinates within a decimetre of the truth for every new point. */
    public Survey approximate() {
        truth.forEach((name, coordinates) -> {
            if (point(name).getPlanRole() == Role.NEW) {
                store(
                        name,
                        Arrays.stream(coordinates)
                                .map(value -> value + random.nextDouble(-0.1, 0.1))
                                .toArray());
            }
        });
        return this;
    }

    /** One direction set with a random orientation. */
    public Survey directions(String station, String... targets) {
        ObservationGroup set = group();
        double orientation = random.nextDouble(Angles.FULL_TURN);
        for (String target : targets) {
            angular(set, FACTORY.createDirection(), station, target, bearingOf(station, target) - orientation);
        }
        return this;
    }

    public Survey distances(String station, String... targets) {
        for (String target : targets) {
            linear(FACTORY.createDistance(), station, target, truth(station).distanceTo(truth(target)));
        }
        return this;
    }

    public Survey polar(String station, String... targets) {
        return directions(station, targets).distances(station, targets);
    }

    public Survey angle(String station, String backsight, String target) {
        Angle angle = FACTORY.createAngle();
        angle.setBacksight(backsight);
        return angular(group(), angle, station, target, bearingOf(station, target) - bearingOf(station, backsight));
    }

    /** The angles at the inner points of a route, and the sides between those points. */
    public Survey traverse(String... route) {
        for (int i = 1; i + 1 < route.length; i++) {
            angle(route[i], route[i - 1], route[i + 1]);
            if (i + 2 < route.length) {
                distances(route[i], route[i + 1]);
            }
        }
        return this;
    }

    public Survey bearing(String station, String target) {
        return angular(group(), FACTORY.createBearing(), station, target, bearingOf(station, target));
    }

    /** From an instrument 1.6 m above the station to a target 1.3 m above its mark. */
    public Survey slopes(String station, String... targets) {
        for (String target : targets) {
            linear(
                    raised(FACTORY.createSlopeDistance()),
                    station,
                    target,
                    Math.hypot(truth(station).distanceTo(truth(target)), rise(station, target)));
        }
        return this;
    }

    /** With the heights of {@link #slopes}. */
    public Survey zeniths(String station, String... targets) {
        for (String target : targets) {
            angular(
                    group(),
                    raised(FACTORY.createZenithAngle()),
                    station,
                    target,
                    Math.atan2(truth(station).distanceTo(truth(target)), rise(station, target)));
        }
        return this;
    }

    public Survey level(String station, String target) {
        return linear(FACTORY.createHeightDifference(), station, target, trueHeight(target) - trueHeight(station));
    }

    /** With correlated components; the noise is independent all the same. */
    public Survey vector(String station, String target) {
        Vector vector = FACTORY.createVector();
        vector.setFrom(station);
        vector.setTo(target);
        vector.setLabel("v");
        vector.setNorth(noisy(truth(target).north() - truth(station).north(), 0.005));
        vector.setEast(noisy(truth(target).east() - truth(station).east(), 0.004));
        vector.setUp(noisy(trueHeight(target) - trueHeight(station), 0.009));
        vector.setSigmaNorth(0.005);
        vector.setSigmaEast(0.004);
        vector.setSigmaUp(0.009);
        ObservationGroup group = group();
        group.getObservations().add(vector);
        correlate(group, Component.NORTH, Component.EAST, 0.4);
        correlate(group, Component.EAST, Component.UP, -0.3);
        return this;
    }

    /** The observation added last. */
    public <T extends Observation> T last(Class<T> type) {
        List<Observation> all = Observations.all(network);
        return type.cast(all.get(all.size() - 1));
    }

    private static void correlate(ObservationGroup group, Component first, Component second, double coefficient) {
        Correlation correlation = FACTORY.createCorrelation();
        correlation.setFirst("v");
        correlation.setSecond("v");
        correlation.setFirstComponent(first);
        correlation.setSecondComponent(second);
        correlation.setCoefficient(coefficient);
        group.getCorrelations().add(correlation);
    }

    private double bearingOf(String station, String target) {
        return Math.atan2(
                truth(target).east() - truth(station).east(),
                truth(target).north() - truth(station).north());
    }

    private double rise(String station, String target) {
        return trueHeight(target) + 1.3 - trueHeight(station) - 1.6;
    }

    private static <T extends Sight> T raised(T sight) {
        sight.setInstrumentHeight(1.6);
        sight.setTargetHeight(1.3);
        return sight;
    }

    private Survey angular(
            ObservationGroup group, AngularObservation observation, String station, String target, double value) {
        observation.setValue(Angles.positive(noisy(value, ANGLE_SIGMA)));
        observation.setSigma(ANGLE_SIGMA);
        return add(group, observation, station, target);
    }

    private Survey linear(LinearObservation observation, String station, String target, double value) {
        observation.setValue(noisy(value, LENGTH_SIGMA));
        observation.setSigma(LENGTH_SIGMA);
        return add(group(), observation, station, target);
    }

    private Survey add(ObservationGroup group, Sight sight, String station, String target) {
        sight.setFrom(station);
        sight.setTo(target);
        group.getObservations().add(sight);
        return this;
    }

    private ObservationGroup group() {
        ObservationGroup group = FACTORY.createObservationGroup();
        network.getGroups().add(group);
        return group;
    }

    private double noisy(double value, double sigma) {
        return value + noise * sigma * random.nextGaussian();
    }
}
