package org.nonius.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plane constructions, against figures whose solution is known. */
class ConstructionTest {
    private static final double GON = Math.PI / 200;

    @Test
    void theMedianIsRightAcrossZero() {
        assertEquals(0.0010, Angles.median(399.9980 * GON, 0.0040 * GON) / GON, 1e-9);
        assertEquals(399.999, Angles.median(399.998 * GON, 399.999 * GON, 0.001 * GON) / GON, 1e-9);
    }

    @Test
    void resectionFindsAnyStationOffTheDangerCircle() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            PlaneVector[] p = Stream.generate(() -> new PlaneVector(random.nextDouble(1000), random.nextDouble(1000)))
                    .limit(4)
                    .toArray(PlaneVector[]::new);
            Resection resection = new Resection(
                    p[0],
                    p[1],
                    p[2],
                    p[3].bearingTo(p[1]) - p[3].bearingTo(p[0]),
                    p[3].bearingTo(p[2]) - p[3].bearingTo(p[1]));
            assertEquals(0, resection.station().orElseThrow().distanceTo(p[3]), 1e-6);
        }
    }

    @Test
    void resectionWorksOnTheLineBetweenTwoTargets() {
        Resection resection = new Resection(
                new PlaneVector(-30, 0), new PlaneVector(50, 0), new PlaneVector(0, 40), 200 * GON, 100 * GON);
        assertEquals(0, resection.station().orElseThrow().length(), 1e-9);
    }

    @Test
    void resectionOnTheDangerCircleHasNoSolution() {
        Resection resection = new Resection(
                new PlaneVector(100, 0), new PlaneVector(0, 100), new PlaneVector(-100, 0), 50 * GON, 50 * GON);
        assertEquals(0, resection.cutAngle(), 1e-12);
        assertEquals(Optional.empty(), resection.station());
    }

    @Test
    void arcSectionGivesRightThenLeft() {
        List<PlaneVector> cuts = new Circle(PlaneVector.ZERO, 30).cut(new Circle(new PlaneVector(50, 0), 40));
        assertEquals(0, cuts.get(0).distanceTo(new PlaneVector(18, 24)), 1e-12);
        assertEquals(0, cuts.get(1).distanceTo(new PlaneVector(18, -24)), 1e-12);
        assertEquals(List.of(), new Circle(PlaneVector.ZERO, 3).cut(new Circle(new PlaneVector(50, 0), 40)));
    }

    @Test
    void raysCutUnlessParallel() {
        Ray first = new Ray(PlaneVector.ZERO, 50 * GON);
        assertEquals(
                0,
                first.cut(new Ray(new PlaneVector(0, 100), 350 * GON))
                        .orElseThrow()
                        .distanceTo(new PlaneVector(50, 50)),
                1e-12);
        assertEquals(Optional.empty(), first.cut(new Ray(new PlaneVector(0, 100), 250 * GON)));
        assertEquals(
                0, new Ray(new PlaneVector(5, 5), 100 * GON).offset(10, 2).distanceTo(new PlaneVector(3, 15)), 1e-12);
    }

    @Test
    void similarityRecoversTurnAndScale() {
        Similarity fit = Similarity.fit(
                        List.of(PlaneVector.ZERO, new PlaneVector(1, 0)),
                        List.of(new PlaneVector(5, 5), new PlaneVector(5, 7)))
                .orElseThrow();
        assertEquals(100 * GON, fit.rotation(), 1e-12);
        assertEquals(0, fit.apply(new PlaneVector(0, 1)).distanceTo(new PlaneVector(3, 5)), 1e-12);
        assertEquals(0, fit.inverse().apply(new PlaneVector(3, 5)).distanceTo(new PlaneVector(0, 1)), 1e-12);
    }

    @Test
    void theEllipseFollowsTheEigenvectors() {
        PlaneCovariance covariance = new PlaneCovariance(5, -4, 5);
        assertEquals(3, covariance.semiMajor(), 1e-12);
        assertEquals(1, covariance.semiMinor(), 1e-12);
        assertEquals(150 * GON, covariance.majorBearing(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"NE, 1, 2", "EN, 2, 1", "SW, -1, -2", "WS, -2, -1", "NW, 1, -2", "WN, -2, 1", "SE, -1, 2", "ES, 2, -1"})
    void axesOnlySwapAndNegate(Axes axes, double x, double y) {
        PlaneVector position = new PlaneVector(1, 2);
        assertEquals(position, axes.position(x, y));
        assertEquals(List.of(x, y), List.of(axes.x(position), axes.y(position)));
    }

    @Test
    void hansensProblemFindsBothStations() {
        PlaneVector a = new PlaneVector(0, 0);
        PlaneVector b = new PlaneVector(20, 400);
        PlaneVector p = new PlaneVector(210, 90);
        PlaneVector q = new PlaneVector(260, 240);
        List<PlaneVector> stations = Hansen.stations(
                a,
                b,
                new Hansen.Sighted(p.bearingTo(a) - p.bearingTo(q), p.bearingTo(b) - p.bearingTo(q)),
                new Hansen.Sighted(q.bearingTo(a) - q.bearingTo(p), q.bearingTo(b) - q.bearingTo(p)));
        assertEquals(0, stations.get(0).distanceTo(p) + stations.get(1).distanceTo(q), 1e-9);
        assertEquals(List.of(), Hansen.stations(a, b, new Hansen.Sighted(0, 1), new Hansen.Sighted(Math.PI, -1)));
    }

    @Test
    void repetitionBeatsRoundsInHammersExample() {
        assertEquals(3.32, new AngleAccuracy(2.5, 7).inRounds(10), 0.005);
        assertEquals(1.49, new AngleAccuracy(2.5, 7).byRepetition(10), 0.005);
    }
}
