package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nonius.testing.Run.assertFinding;
import static org.nonius.testing.Run.assertPosition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.engine.Engines;
import org.nonius.engine.result.Result;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;
import org.nonius.model.network.Distance;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Role;
import org.nonius.model.network.Vector;
import org.nonius.model.query.Observations;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Inputs on which other programs have failed. What cannot be computed is named, and the rest is adjusted. */
class FaultTest {
    private static List<Finding> refusal(Survey survey, String... settings) {
        return Run.refusal(Engines.DEFAULT, survey.network(), settings);
    }

    private static long excluded(Result result) {
        return result.observations().stream()
                .filter(observation -> observation.exclusion().isPresent())
                .count();
    }

    @Test
    void aFreeStationStartsWithoutCoordinates() {
        Result result = Run.leastSquares(Networks.resection().network());
        assertPosition(result, "P", 1030, 1040, 5e-4);
        assertEquals(37, result.orientations().get(0).bearing() / Survey.GON, 5e-5);
        assertEquals(OptionalDouble.empty(), result.summary().sigmaRatio());
        assertFinding(result.findings(), "no-redundancy");
    }

    @ParameterizedTest
    @CsvSource({"100, false", "100, true", "100.0007, false", "100.0007, true", "99.9990, false", "99.9990, true"})
    void theDangerCircleIsRefused(double middleReading, boolean approximate) {
        Survey survey = Survey.exact()
                .fixed("A", 100, 0)
                .fixed("B", 0, 100)
                .fixed("C", -100, 0)
                .unknown("P", 0, -100)
                .directions("P", "A", "B", "C");
        Networks.withDirections(approximate ? survey.approximate() : survey, 50, middleReading, 150);
        assertEquals(
                "P",
                assertFinding(refusal(survey), "danger-circle", "Point P", "A, B and C")
                        .subject());
    }

    @Test
    void nearTheDangerCircleThereIsAWarning() {
        Survey survey = Survey.exact()
                .fixed("A", 100, 0)
                .fixed("B", 0, 100)
                .fixed("C", -100, 0)
                .unknown("P", 0, -97)
                .directions("P", "A", "B", "C");
        Result result = Run.leastSquares(survey.network());
        Run.assertTruth(survey, result, 1e-6);
        assertFinding(result.findings(), "flat-cut", "Point P", "danger circle");
    }

    @Test
    void theWorstDistanceIsNamed() {
        Survey survey = Networks.fiveDistances();
        Result result = Run.leastSquares(survey.network());
        assertEquals(-13.0, result.observations().get(2).standardisedResidual().orElseThrow(), 0.05);
        // A dense computation by hand gives w = −8.19, 3.33, −13.01, 1.41 and −5.13.
        assertFinding(result.findings(), "outlier", "Distance F3→P", "4 exceed");
        assertFalse(result.summary().globalTest().orElseThrow().passed());
        Observations.all(survey.network()).get(2).setDisabled(true);
        assertPosition(Run.leastSquares(survey.network()), "P", 1030, 1040, 5e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPointWithOneDistanceIsNamed(boolean approximate) {
        Survey survey = Networks.resection().unknown("Q", 1050, 950).distances("A", "Q");
        Result result = Run.leastSquares((approximate ? survey.store("Q", 1050, 950) : survey).network());
        assertEquals(
                "Q",
                assertFinding(result.findings(), "undetermined-point", "Point Q", "distance A→Q")
                        .subject());
        assertEquals(Optional.empty(), result.point("Q"));
        assertEquals(1, excluded(result));
        assertPosition(result, "P", 1030, 1040, 5e-4);
    }

    @Test
    void aZeroSigmaIsRefusedByRow() {
        Survey survey = Networks.fiveDistances();
        ((Distance) Observations.all(survey.network()).get(2)).setSigma(0.0);
        Result result = Run.leastSquares(survey.network());
        assertEquals(
                Severity.ERROR,
                assertFinding(result.findings(), "zero-sigma", "Distance F3→P").severity());
        assertTrue(result.observations().get(2).exclusion().isPresent());
        assertPosition(result, "P", 1030, 1040, 5e-4);
    }

    @Test
    void aBlankSigmaTakesTheDefaultAndShowsIt() {
        Survey survey = Networks.fiveDistances();
        survey.last(Distance.class).setSigma(null);
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "default-sigma", "Distance F5→P", "2mm+2ppm");
        assertEquals(0.002 + 2e-6 * 80, result.observations().get(4).sigma().orElseThrow(), 1e-12);
        result = Run.leastSquares(survey.network(), "distance.sigma=3mm", "centring.instrument=4mm");
        Run.assertNoFinding(result, "default-sigma");
        assertEquals(0.005, result.observations().get(4).sigma().orElseThrow(), 1e-12);
    }

    @Test
    void pointsThatStartTogetherAreNamedAndSeparated() {
        Survey survey = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 0, 60)
                .unknown("M1", 30, 20)
                .unknown("M2", 30, 20.15)
                .store("M1", 30, 20)
                .store("M2", 30, 20)
                .distances("A", "M1", "M2")
                .distances("B", "M1", "M2")
                .distances("M1", "M2");
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "coincident-points", "M1 and M2");
        assertEquals(0, excluded(result));
        Run.assertTruth(survey, result, 1e-6);
    }

    @Test
    void pointsThatStayTogetherLoseTheirObservation() {
        Survey survey = Networks.resection()
                .fixed("M1", 30, 20)
                .unknown("M2", 30, 20.15)
                .store("M2", 30, 20)
                .distances("M1", "M2");
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "coincident-points", "M1 and M2", "left out");
        assertPosition(result, "P", 1030, 1040, 5e-4);
    }

    @Test
    void anUnknownNameCostsOnlyItsObservation() {
        Survey survey = Networks.fiveDistances();
        Observations.all(survey.network()).get(2).setFrom("F33");
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "unknown-point", "F33");
        assertEquals(1, excluded(result));
        assertPosition(result, "P", 1030, 1040, 5e-4);
    }

    @Test
    void aPointWithoutARoleIsNotPassedOverInSilence() {
        Survey survey = Networks.fiveDistances();
        survey.point("F3").setPlanRole(Role.NONE);
        assertFinding(Run.leastSquares(survey.network()).findings(), "no-role", "F3", "1 observation");
    }

    @Test
    void twoDistancesLeaveTwoPositions() {
        Survey survey = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 50, 0)
                .unknown("P", 18, 24)
                .distances("P", "A", "B");
        assertFinding(refusal(survey), "ambiguous-point", "x 18.000, y 24.000", "x 18.000, y -24.000");
        Run.assertTruth(survey, Run.leastSquares(survey.approximate().network()), 1e-9);
    }

    @Test
    void circlesThatDoNotMeetDoNotConverge() {
        Survey survey = Networks.resection()
                .unknown("Q", 1010, 1050)
                .store("Q", 1010, 1050)
                .distances("Q", "A", "B");
        survey.last(Distance.class).setValue(30.0);
        Result result = Run.leastSquares(survey.network());
        assertEquals(
                "Q",
                assertFinding(result.findings(), "divergence", "Point Q", "distance Q→B")
                        .subject());
        assertPosition(result, "P", 1030, 1040, 5e-4);
    }

    @Test
    void parallelRaysAreNamed() {
        Survey survey = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 50, 0)
                .unknown("P", 200, 0)
                .directions("A", "B", "P")
                .directions("B", "A", "P");
        assertEquals("P", assertFinding(refusal(survey), "undetermined-point").subject());
        assertEquals(
                "P",
                assertFinding(refusal(survey.approximate()), "undetermined-point")
                        .subject());
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED", "DATUM"})
    void aFigureThatHangsOnOnePointIsNamed(Role control) {
        Survey survey = Survey.grid(4, 1, control);
        Result before = Run.leastSquares(survey.network());
        survey.unknown("X", 5_200_900, -60_000)
                .unknown("Y", 5_200_900, -59_500)
                .polar("X", "Y", "2/2")
                .polar("Y", "X", "2/2")
                .approximate();
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "undetermined-point", "Points X and Y are");
        assertEquals(0, Run.position(before, "2/2").distanceTo(Run.position(result, "2/2")), 1e-7);
        assertEquals(16, result.points().size());
    }

    @Test
    void badApproximateCoordinatesAreOvercome() {
        Survey survey = Survey.grid(4, 2, Role.FIXED);
        Result good = Run.leastSquares(survey.network());
        survey.approximate()
                .store("1/1", survey.truth("1/1").east(), survey.truth("1/1").north())
                .store("2/1", 0, 0);
        Result result = Run.leastSquares(survey.network());
        assertEquals(good.figure("pvv").orElseThrow(), result.figure("pvv").orElseThrow(), 1e-6);
    }

    @Test
    void aFalseMinimumIsLeftForTheTrueOne() {
        Survey survey = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 200, 0)
                .fixed("C", 100, 15)
                .unknown("P", 90, 80)
                .distances("P", "A", "B", "C")
                .store("P", 90, -80);
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "bad-start");
        Run.assertTruth(survey, result, 1e-6);
    }

    @Test
    void anImpossibleCovarianceMatrixCostsItsBlock() {
        Survey survey = Networks.mixed(1, Role.FIXED);
        ((ObservationGroup) survey.last(Vector.class).eContainer())
                .getCorrelations()
                .forEach(correlation -> correlation.setCoefficient(0.9));
        Result result = Run.leastSquares(survey.network());
        assertFinding(result.findings(), "bad-correlation", "vector Q→R");
        assertEquals(3, excluded(result));
    }

    @Test
    void sigmasTooFarApartAreNotTakenForAWeakPoint() {
        Survey survey = Survey.grid(3, 1, Role.FIXED).distances("1/1", "0/1");
        survey.last(Distance.class).setSigma(1e-13);
        assertFinding(refusal(survey), "extreme-weights", "distance 1/1→0/1");
    }

    @Test
    void aRunCanBeCancelled() {
        IProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(name.equals("Iteration 1"));
            }
        };
        assertThrows(
                OperationCanceledException.class,
                () -> Engines.run(
                        Engines.get(Engines.DEFAULT),
                        Survey.grid(4, 1, Role.FIXED).network(),
                        Map.of(),
                        monitor));
    }
}
