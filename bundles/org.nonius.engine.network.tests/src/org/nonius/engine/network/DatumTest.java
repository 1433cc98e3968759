package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nonius.testing.Run.assertFinding;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonius.engine.Engines;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Distance;
import org.nonius.model.network.HeightDifference;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Sight;
import org.nonius.model.query.Observations;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Fixed, weighted and free datums, and the lack of one. */
class DatumTest {
    private static Survey triangle(Role first, Role others) {
        return Survey.exact()
                .point("A", first, 0, 0)
                .point("B", others, 30, 0)
                .point("C", others, 0, 40)
                .distances("A", "B", "C")
                .distances("B", "C");
    }

    private static double defect(Survey survey) {
        return Run.leastSquares(survey.network(), "datum=free")
                .figure("datumDefect")
                .orElseThrow();
    }

    @Test
    void oneFixedPointLeavesTheRotationUndefined() {
        Survey survey = triangle(Role.FIXED, Role.FIXED);
        survey.point("B").setPlanRole(Role.NEW);
        survey.point("C").setPlanRole(Role.NEW);
        assertFinding(
                Run.refusal(Engines.DEFAULT, survey.network()), "missing-datum", "B and C", ": rotation is undefined");
        assertEquals(30, survey.point("B").getNorth());
        assertEquals(40, survey.point("C").getEast());
    }

    @Test
    void oneDatumPointLeavesTheRotationUndefined() {
        assertFinding(
                Run.refusal(
                        Engines.DEFAULT,
                        triangle(Role.DATUM, Role.NEW).approximate().network()),
                "missing-datum",
                ": rotation is undefined");
    }

    @Test
    void withoutControlTheRemedyIsNamedAndWorks() {
        Survey survey = triangle(Role.NEW, Role.NEW);
        assertFinding(
                Run.refusal(Engines.DEFAULT, survey.network()),
                "missing-datum",
                "position and rotation are undefined",
                "datum=free");
        Result free = Run.leastSquares(survey.network(), "datum=free");
        assertEquals(50, Run.position(free, "B").distanceTo(Run.position(free, "C")), 1e-9);
        assertFinding(free.findings(), "arbitrary-datum");
    }

    @Test
    void theDefectFollowsFromWhatIsObserved() {
        Supplier<Survey> tetrahedron = () -> Survey.exact()
                .fixed("A", 0, 0, 0)
                .fixed("B", 90, 0, 5)
                .fixed("C", 0, 80, 20)
                .fixed("D", 60, 70, 50);
        UnaryOperator<Survey> directions = survey -> survey.directions("A", "B", "C", "D")
                .directions("B", "A", "C", "D")
                .directions("C", "A", "D");
        assertEquals(1, defect(tetrahedron.get().level("A", "B").level("B", "C").level("C", "D")));
        assertEquals(4, defect(directions.apply(tetrahedron.get())));
        assertEquals(3, defect(directions.apply(tetrahedron.get()).distances("A", "B")));
        assertEquals(3, defect(directions.apply(tetrahedron.get()).bearing("A", "B")));
        assertEquals(
                2, defect(directions.apply(tetrahedron.get()).bearing("A", "B").distances("A", "B")));
        assertEquals(
                4,
                defect(directions
                        .apply(tetrahedron.get())
                        .slopes("A", "B", "C", "D")
                        .zeniths("A", "B", "C", "D")));
        assertEquals(
                3, defect(tetrahedron.get().vector("A", "B").vector("B", "C").vector("C", "D")));
        Survey distancesOnly = tetrahedron
                .get()
                .slopes("A", "B", "C", "D")
                .slopes("B", "C", "D")
                .slopes("C", "D");
        Observations.all(distancesOnly.network()).forEach(slope -> ((Sight) slope).setTargetHeight(1.6));
        assertEquals(6, defect(distancesOnly));
    }

    @Test
    void aFreeLevellingLineSharesItsVariance() {
        Survey survey = Survey.exact().fixed("A", 0, 0, 10).fixed("B", 9, 9, 12).level("A", "B");
        survey.last(HeightDifference.class).setValue(2.004);
        Result result = Run.leastSquares(survey.network(), "datum=free");
        assertEquals(9.998, result.point("A").orElseThrow().height().orElseThrow(), 1e-12);
        assertEquals(
                Survey.LENGTH_SIGMA / 2,
                result.point("B").orElseThrow().sigmaHeight().orElseThrow(),
                1e-12);
    }

    @Test
    void twoFreePointsShareTheirDistance() {
        Survey survey = Survey.exact()
                .point("A", Role.DATUM, 0, 0)
                .point("B", Role.DATUM, 10, 0)
                .distances("A", "B");
        survey.last(Distance.class).setValue(10.02);
        Run.assertPosition(Run.leastSquares(survey.network()), "A", -0.01, 0, 1e-9);
    }

    @Test
    void theFreeDatumIsTheLimitOfLooselyWeightedControl() {
        Survey survey = Survey.grid(4, 3, Role.WEIGHTED);
        for (Point point : survey.network().getPoints()) {
            point.setSigmaNorth(10.0);
            point.setSigmaEast(10.0);
        }
        Result weighted = Run.leastSquares(survey.network());
        Result free = Run.leastSquares(survey.network(), "datum=free-on-control");
        assertEquals(free.summary().redundancy() + 8 - 3, weighted.summary().redundancy());
        for (PointResult point : free.points()) {
            assertEquals(0, point.position().orElseThrow().distanceTo(Run.position(weighted, point.name())), 1e-7);
        }
    }

    @Test
    void aWeightedPointIsAveragedWithItsObservations() {
        Survey survey = Survey.exact()
                .fixed("A", 0, 0, 10)
                .fixed("B", 9, 9, 12)
                .level("A", "B")
                .store("B", 9, 9, 12.025);
        survey.point("B").setHeightRole(Role.WEIGHTED);
        survey.point("B").setSigmaHeight(0.004);
        PointResult point = Run.leastSquares(survey.network(), "accuracy=apriori")
                .point("B")
                .orElseThrow();
        assertEquals(12.009, point.height().orElseThrow(), 1e-12);
        assertEquals(0.0024, point.sigmaHeight().orElseThrow(), 1e-12);
    }

    @Test
    void positionsSurviveAMissingHeightDatum() {
        Survey survey = Networks.mixed(1, Role.FIXED);
        survey.network().getPoints().forEach(point -> point.setHeightRole(Role.NEW));
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "missing-datum", ": height is undefined");
        assertEquals(0, Run.position(result, "P").distanceTo(survey.truth("P")), 0.01);
        assertEquals(OptionalDouble.empty(), result.point("P").orElseThrow().height());
    }

    @Test
    void aSeparatePartWithoutControlDoesNotStopTheRest() {
        Survey survey = Networks.resection()
                .unknown("X", 0, 0)
                .unknown("Y", 50, 0)
                .unknown("Z", 0, 50)
                .polar("X", "Y", "Z")
                .polar("Y", "X", "Z");
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "missing-datum", "X, Y and Z");
        assertEquals(
                List.of("A", "B", "C", "P"),
                result.points().stream().map(PointResult::name).toList());
    }

    @Test
    void aTraverseOfAThousandLegsIsNotTakenForSingular() {
        Survey survey = Survey.noisy(1);
        String[] route = IntStream.range(0, 1003).mapToObj(Integer::toString).toArray(String[]::new);
        for (int i = 0; i < route.length; i++) {
            survey.point(route[i], i < 2 ? Role.FIXED : Role.NEW, 50.0 * i, 0);
        }
        Result result = Run.leastSquares(
                survey.traverse(route).distances("1001", "1002").network());
        // Each of the n angles turns all that follows it: the variance across is (σs)² · Σk².
        double across = Survey.ANGLE_SIGMA * 50 * Math.sqrt(1001.0 * 1002 * 2003 / 6);
        assertEquals(
                across,
                result.point("1002").orElseThrow().covariance().orElseThrow().sigmaEast(),
                1e-3 * across);
    }
}
