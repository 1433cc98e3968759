package org.nonius.engine.intersection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.engine.Task;
import org.nonius.engine.intersection.figure.HammerFigure;
import org.nonius.engine.intersection.figure.Sightings;
import org.nonius.engine.option.Options;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Dms;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Network;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Hammer's examples, and the equality with least squares. */
class HammerTest {
    private static double[] scaled(double[] values, double unit) {
        return Arrays.stream(values).map(value -> Math.abs(value) / unit).toArray();
    }

    /** Mx and My come from a separate computation with numerical derivatives. */
    @ParameterizedTest
    @CsvSource({
        "hammer-forward, P, 38298.497, 19333.830, 577.1, 13.87, 0.0765, 0.0995",
        "hammer-resection, W, 30813.821, 12421.640, 213.8, 8.44, 0.0195, 0.0265"
    })
    void theExamplesRecomputed(ArgumentsAccessor row) {
        Result result = Run.engine("hammer", Checkout.example(row.getString(0)));
        Run.assertPosition(result, row.getString(1), row.getDouble(2), row.getDouble(3), 5e-4);
        assertEquals(row.getDouble(4), result.figure("squares").orElseThrow(), 0.05);
        assertEquals(row.getDouble(5), result.figure("meanError").orElseThrow() / Dms.SECOND, 0.005);
        PlaneCovariance covariance =
                result.point(row.getString(1)).orElseThrow().covariance().orElseThrow();
        assertEquals(row.getDouble(6), covariance.sigmaNorth(), 5e-5);
        assertEquals(row.getDouble(7), covariance.sigmaEast(), 5e-5);
    }

    @Test
    void theLinesOfTheResection() {
        Sheet sheet = Run.sheet(Run.engine("hammer", Checkout.example("hammer-resection")), "Hammer");
        assertArrayEquals(
                new double[] {56.9, 92.3, 104.9, 171.3, 328.4},
                scaled(Run.column(sheet, "Bearing"), Math.PI / 180),
                0.05);
        assertArrayEquals(new double[] {0.81, 0.35, 0.08, 0.51, 0.57}, scaled(Run.column(sheet, "v"), 0.1), 0.005);
        assertArrayEquals(
                new double[] {0.99, 0.29, 0.37, 0.38, 0.42}, scaled(Run.column(sheet, "Side lines"), 0.1), 0.005);
    }

    @Test
    void theRaysOfTheForwardIntersectionHaveTheCorrectedLengths() {
        double[] spacings =
                Run.column(Run.sheet(Run.engine("hammer", Checkout.example("hammer-forward")), "Hammer"), "Side lines");
        assertArrayEquals(
                new double[] {1.35, 1.62, 3.40, 3.97, 2.51}, scaled(spacings, 1000 * HammerFigure.SIDE_ANGLE), 0.005);
    }

    /** The paper reads each residual off the figure to about a second, so its sums are good to some 10 %. */
    @ParameterizedTest
    @CsvSource({"hammer-forward, P, 38298.48, 19333.84, 600", "hammer-resection, W, 30813.83, 12421.63, 226"})
    void aPointPickedByEye(String example, String name, double x, double y, double squares) {
        Network network = Checkout.example(example);
        Result result = Run.engine("hammer", network, "hammer.pick=" + x + "," + y);
        Run.assertPosition(result, name, x, y, 0);
        assertEquals(squares, result.figure("squares").orElseThrow(), 0.1 * squares);
        network.getIntersections().get(0).setPickedNorth(x);
        network.getIntersections().get(0).setPickedEast(y);
        Run.assertFinding(Run.engine("hammer", network).findings(), "picked-by-eye", "Point " + name);
        Run.assertNoFinding(Run.engine("hammer", network, "hammer.pick=optimum"), "picked-by-eye");
    }

    @Test
    void contoursAreEllipsesOfEqualSquares() throws Exception {
        PlaneSurvey survey =
                new PlaneSurvey(new Task(Checkout.example("hammer-resection"), Options.parse(List.of(), Map.of())));
        HammerFigure figure =
                new HammerFigure("W", new Sightings(survey, survey.fans(), survey.control(), "W"), survey.stored("W"));
        double level = 2 * figure.squares(figure.optimum);
        PlaneCovariance contour = figure.contour(level);
        for (double at = 0; at < 6; at++) {
            PlaneVector offset = new PlaneVector(contour.semiMajor() * Math.cos(at), contour.semiMinor() * Math.sin(at))
                    .turned(contour.majorBearing());
            assertEquals(level, figure.squares(figure.optimum.plus(offset)), 1e-4 * level);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward angles", "forward sets", "resection angles", "resection set", "combined"})
    void equalsLeastSquares(String form) {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Survey survey = Survey.noisy(seed).unknown("P", 5_000_000, 0);
            for (int i = 0; i < 4; i++) {
                PlaneVector at = PlaneVector.polar(1.5 * i + random.nextDouble(), random.nextDouble(200, 2000));
                survey.fixed("" + i, 5_000_000 + at.north(), at.east());
            }
            switch (form) {
                case "forward angles" ->
                    survey.angle("0", "1", "P")
                            .angle("1", "P", "2")
                            .angle("2", "0", "P")
                            .angle("3", "P", "0");
                case "forward sets" ->
                    survey.directions("0", "1", "2", "P")
                            .directions("1", "P", "2", "3", "0")
                            .directions("2", "P", "0", "P");
                case "resection angles" ->
                    survey.angle("P", "0", "1")
                            .angle("P", "1", "2")
                            .angle("P", "0", "3")
                            .angle("P", "3", "2");
                case "resection set" -> survey.directions("P", "0", "1", "2", "3");
                default ->
                    survey.directions("P", "0", "1", "3")
                            .directions("2", "0", "P", "1")
                            .bearing("P", "3")
                            .distances("1", "P");
            }
            Result expected = Run.leastSquares(survey.network());
            Result result = Run.engine("hammer", survey.network());
            assertEquals(0, Run.position(expected, "P").distanceTo(Run.position(result, "P")), 1e-7);
            assertArrayEquals(
                    Run.residuals(expected, "direction", Survey.CC),
                    Run.residuals(result, "direction", Survey.CC),
                    1e-3);
            assertArrayEquals(
                    Run.residuals(expected, "angle", Survey.CC), Run.residuals(result, "angle", Survey.CC), 1e-3);
            assertEquals(
                    expected.point("P").orElseThrow().covariance().orElseThrow().semiMajor()
                            / expected.summary().sigmaRatio().orElseThrow(),
                    result.point("P").orElseThrow().covariance().orElseThrow().semiMajor()
                            / result.summary().sigmaRatio().orElseThrow(),
                    1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hammer", "engel", "flucht"})
    void parallelRaysAndTheDangerCircleAreRefused(String engine) {
        Survey parallel = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 50, 0)
                .unknown("P", 200, 0)
                .directions("A", "B", "P")
                .directions("B", "A", "P");
        Survey circle = Survey.exact()
                .fixed("A", 100, 0)
                .fixed("B", 0, 100)
                .fixed("C", -100, 0)
                .unknown("P", 0, -100)
                .directions("P", "A", "B", "C");
        for (int pass = 0; pass < 2; pass++) {
            Run.assertFinding(Run.refusal(engine, parallel.network()), "not-applicable", "parallel");
            Run.assertFinding(Run.refusal(engine, circle.network()), "not-applicable", "danger circle");
            parallel.approximate();
            circle.approximate();
        }
    }
}
