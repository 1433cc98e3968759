package org.nonius.engine.intersection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.model.network.Network;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Engel's examples, and the relation to least squares with weights s². */
class EngelTest {
    /** The examples place their provisional point at x 10000, y 10000, with x south and y west. */
    private static void assertShift(Result result, String point, double x, double y) {
        Run.assertPosition(result, point, -10_000 - x, -10_000 - y, 5e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "engel-outer, 3, 28723 5959 21277, 285.1 -291.7, -0.01356, 0.01750, 60.6",
        "engel-inner, 53, 22252 -2452 22663, 239.5 -558.0, -0.00815, 0.02374, 186.2"
    })
    void theExamplesRecomputed(
            String example, String point, String matrix, String absolutes, double x, double y, double squares) {
        Result result = Run.engine("engel", Checkout.example(example));
        Sheet normal = Run.sheet(result, "Engel's normal");
        double[] second = Run.column(normal, "δy " + point);
        assertArrayEquals(
                numbers(matrix), new double[] {Run.column(normal, "δx " + point)[0], second[0], second[1]}, 0.5);
        assertArrayEquals(numbers(absolutes), Arrays.copyOf(Run.column(normal, "γkω"), 2), 0.05);
        assertShift(result, point, x, y);
        assertEquals(squares, result.figure("squares").orElseThrow(), 0.05);
        assertEquals(squares, Run.figure(Run.sheet(result, "Engel's coefficients"), "squaresFromElimination"), 0.05);
        assertEquals(0.48481, EngelEquations.GAMMA, 5e-6);
    }

    @Test
    void theCoefficientTableIsThePapers() {
        Sheet sheet = Run.sheet(Run.engine("engel", Checkout.example("engel-outer")), "Engel's coefficients");
        assertArrayEquals(new double[] {98.0, 94.8, 65.8, -54.6, -53.1}, Run.column(sheet, "α"), 0.05);
        assertArrayEquals(new double[] {-19.8, 31.8, 75.3, 83.8, -84.7}, Run.column(sheet, "β"), 0.05);
        assertArrayEquals(new double[] {1.3, -1.7, 0.8, -2.5, -0.7}, Run.column(sheet, "ω"), 0.05);
    }

    @Test
    void aTrueOrientationGivesAnotherPoint() {
        assertShift(Run.leastSquares(Checkout.example("engel-inner"), "weights.s2=1km"), "53", -0.00592, 0.02769);
        Network outer = Checkout.example("engel-outer");
        assertEquals(
                0,
                Run.position(Run.leastSquares(outer, "weights.s2=1km"), "3")
                        .distanceTo(Run.position(Run.engine("engel", outer), "3")),
                1e-6);
    }

    private static Survey field(Survey survey) {
        return survey.fixed("A", 0, 0)
                .fixed("B", 20, 1400)
                .fixed("C", 1500, 900)
                .unknown("P", 710, 290)
                .unknown("Q", 660, 840);
    }

    @Test
    void severalPointsOnOrientedRaysEqualLeastSquaresWithWeightsS2() {
        Survey survey = field(Survey.noisy(1))
                .bearing("A", "P")
                .bearing("C", "P")
                .bearing("P", "Q")
                .bearing("B", "Q")
                .bearing("Q", "C")
                .bearing("B", "P");
        Result result = Run.engine("engel", survey.network());
        Result expected = Run.leastSquares(survey.network(), "weights.s2=1km");
        assertEquals(
                expected.summary().sigmaRatio().orElseThrow(),
                result.summary().sigmaRatio().orElseThrow(),
                1e-6);
        for (String point : List.of("P", "Q")) {
            assertEquals(0, Run.position(expected, point).distanceTo(Run.position(result, point)), 1e-6);
            assertEquals(
                    expected.point(point)
                            .orElseThrow()
                            .covariance()
                            .orElseThrow()
                            .northEast(),
                    result.point(point).orElseThrow().covariance().orElseThrow().northEast(),
                    1e-10);
        }
    }

    @Test
    void innerAndOuterDirectionsServeTogether() {
        Survey survey = field(Survey.noisy(2))
                .directions("A", "B", "C", "P", "Q")
                .directions("P", "A", "C", "Q")
                .angle("Q", "B", "P")
                .angle("Q", "P", "C");
        Result result = Run.engine("engel", survey.network());
        Run.assertTruth(survey, result, 0.08);
        Run.assertNoFinding(result, "not-used");
    }

    @Test
    void hansensProblemNeedsNoProvisionalPoints() {
        Survey survey = field(Survey.exact()).directions("P", "A", "B", "Q").directions("Q", "A", "B", "P");
        Run.assertTruth(survey, Run.engine("engel", survey.network()), 1e-6);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
