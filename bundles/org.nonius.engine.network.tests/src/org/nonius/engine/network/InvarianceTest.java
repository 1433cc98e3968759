package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Summary;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Similarity;
import org.nonius.model.network.Bearing;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Vector;
import org.nonius.model.query.Observations;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** What must not change the solution, on seeded networks with a fixed and with a free datum. */
class InvarianceTest {
    static Stream<Arguments> networks() {
        return IntStream.range(0, 6)
                .boxed()
                .flatMap(seed -> Stream.of(Role.FIXED, Role.DATUM)
                        .flatMap(role -> Stream.of(
                                Arguments.of(seed, Survey.grid(4, seed, role).network()),
                                Arguments.of(seed, Networks.mixed(seed, role).network()))));
    }

    private static void assertSameSolution(Result expected, Result actual, Similarity move) {
        assertEquals(expected.summary().redundancy(), actual.summary().redundancy());
        assertEquals(
                expected.summary().sigmaRatio().orElseThrow(),
                actual.summary().sigmaRatio().orElseThrow(),
                1e-6);
        for (PointResult before : expected.points()) {
            PointResult after = actual.point(before.name()).orElseThrow();
            assertEquals(
                    0,
                    move.apply(before.position().orElseThrow())
                            .distanceTo(after.position().orElseThrow()),
                    1e-7);
            assertEquals(before.height().orElse(0), after.height().orElse(0), 1e-7);
            assertEquals(before.sigmaHeight().orElse(0), after.sigmaHeight().orElse(0), 1e-8);
            before.covariance().ifPresent(ellipse -> {
                PlaneCovariance moved = after.covariance().orElseThrow();
                assertEquals(ellipse.semiMajor(), moved.semiMajor(), 1e-8);
                assertEquals(ellipse.semiMinor(), moved.semiMinor(), 1e-8);
                assertEquals(0, Math.sin(ellipse.majorBearing() + move.rotation() - moved.majorBearing()), 1e-4);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void turningAndShifting(int seed, Network network) {
        // A vector's covariance would have to turn with it.
        network.getGroups().removeIf(group -> group.getObservations().get(0) instanceof Vector);
        Result before = Run.leastSquares(network);
        Random random = new Random(seed);
        Similarity move = new Similarity(
                PlaneVector.ZERO,
                new PlaneVector(random.nextDouble(-6e6, 6e6), random.nextDouble(-6e6, 6e6)),
                random.nextDouble(7),
                1);
        for (Point point : network.getPoints()) {
            if (point.getNorth() != null) {
                PlaneVector moved = move.apply(new PlaneVector(point.getNorth(), point.getEast()));
                point.setNorth(moved.north());
                point.setEast(moved.east());
            }
        }
        for (Observation observation : Observations.all(network)) {
            if (observation instanceof Bearing bearing) {
                bearing.setValue(bearing.getValue() + move.rotation());
            }
        }
        assertSameSolution(before, Run.leastSquares(network), move);
    }

    @ParameterizedTest
    @MethodSource("networks")
    void reordering(int seed, Network network) {
        Result before = Run.leastSquares(network);
        Random random = new Random(seed);
        shuffle(network.getPoints(), random);
        shuffle(network.getGroups(), random);
        network.getGroups().forEach(group -> shuffle(group.getObservations(), random));
        assertSameSolution(before, Run.leastSquares(network), new Similarity(PlaneVector.ZERO, PlaneVector.ZERO, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void redundancyNumbersSumToTheRedundancyAndTheChecksOfPvvAgree(int seed, Network network) {
        Result result = Run.leastSquares(network);
        assertEquals(
                result.summary().redundancy(),
                result.observations().stream()
                        .mapToDouble(observation -> observation.redundancy().orElseThrow())
                        .sum(),
                1e-8);
        assertEquals(
                result.figure("pvv").orElseThrow(),
                result.figure("pvvFromElimination").orElseThrow(),
                1e-6,
                "seed " + seed);
    }

    @ParameterizedTest
    @MethodSource("networks")
    void adjustingChangesNothingInTheNetwork(int seed, Network network) {
        Network copy = EcoreUtil.copy(network);
        Run.leastSquares(network, seed % 2 == 0 ? "datum=free" : "datum=roles");
        assertTrue(EcoreUtil.equals(copy, network));
    }

    /** w² is by how much [pvv] falls when that one number is left out, also within a correlated block. */
    @Test
    void theStandardisedResidualMatchesLeavingOut() {
        Survey survey = Networks.mixed(1, Role.FIXED);
        Result all = Run.leastSquares(survey.network());
        double w = all.observations()
                .get(all.observations().size() - 1)
                .standardisedResidual()
                .orElseThrow();
        survey.last(Vector.class).setUp(null);
        survey.last(Vector.class).setSigmaUp(null);
        ((ObservationGroup) survey.last(Vector.class).eContainer())
                .getCorrelations()
                .remove(1);
        assertEquals(
                w * w,
                all.figure("pvv").orElseThrow()
                        - Run.leastSquares(survey.network()).figure("pvv").orElseThrow(),
                1e-4);
    }

    /** The χ² quantiles for 3 degrees of freedom at 2.5 % and 97.5 % are 0.2158 and 9.348. */
    @Test
    void theGlobalTestHasTheTabulatedBounds() {
        Summary.GlobalTest test = Run.leastSquares(Networks.fiveDistances().network())
                .summary()
                .globalTest()
                .orElseThrow();
        assertEquals(0.2158, 3 * test.lower() * test.lower(), 5e-5);
        assertEquals(9.348, 3 * test.upper() * test.upper(), 5e-4);
    }

    private static <T> void shuffle(List<T> list, Random random) {
        List<T> items = new ArrayList<>(list);
        Collections.shuffle(items, random);
        list.clear();
        list.addAll(items);
    }
}
