package org.nonius.engine.traverse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Dms;
import org.nonius.model.network.Network;
import org.nonius.model.network.Point;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;

/** The worked examples of Candido and Ulbrich, at half a unit of each figure's last digit. */
class PaperTest {
    private static final double MINUTE = 60 * Dms.SECOND;

    @Test
    void candidosExample() {
        Result result = Run.engine("candido", Checkout.example("candido"));
        assertEquals(1.0662, result.figure("misclosureX").orElseThrow(), 5e-5);
        assertEquals(0.0716, result.figure("misclosureY").orElseThrow(), 5e-5);
        Sheet sheet = Run.sheet(result, "Candido");
        double aa = Run.column(sheet, "qaa")[8];
        double ab = Run.column(sheet, "qab")[8];
        double bb = Run.column(sheet, "qbb")[8];
        assertArrayEquals(new double[] {3.80302, -0.19569, 4.19698}, new double[] {aa, ab, bb}, 5e-6);
        assertArrayEquals(
                new double[] {0.2236, 0.2267, 0.2253, 0.1298, 0.1287, 0.1815, 0.2156, -0.1944},
                Run.residuals(result, "distance", 1),
                5e-5);
        assertArrayEquals(new double[9], Run.residuals(result, "angle", MINUTE), 1e-6);
        Run.assertPosition(result, "III", 1190.3267, 1010.2716, 5e-5);
        Run.assertPosition(result, "VII", 1500.8195, 1579.1693, 5e-5);
        assertEquals(Run.figure(sheet, "squares"), Run.figure(sheet, "squaresFromElimination"), 1e-12);
    }

    @Test
    void candidosCorrelatesFromHisRoundedMisclosure() {
        Network network = Checkout.example("candido");
        Result exact = Run.engine("candido", network);
        for (Point point :
                List.of(network.getPoints().get(1), network.getPoints().get(3))) {
            point.setNorth(
                    point.getNorth() + 1.066 - exact.figure("misclosureX").orElseThrow());
            point.setEast(point.getEast() + 0.072 - exact.figure("misclosureY").orElseThrow());
        }
        Sheet sheet = Run.sheet(Run.engine("candido", network), "Candido");
        assertEquals(0.28186, Run.figure(sheet, "k1"), 5e-6);
        assertEquals(0.03030, Run.figure(sheet, "k2"), 5e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "compass, 1.88 -0.05 0.02 -4.78 -0.01 0.37 0.37 -0.07 2.26",
        "signed-differences, 2.86 -0.05 0.02 -4.98 0.02 -0.82 -0.24 6.34 -3.15",
        "transit, 2.44 -0.05 0.02 -4.04 0.02 -0.62 -0.18 -0.27 2.69"
    })
    void whatTheApproximationsDoToTheAngles(String engine, String minutes) {
        Result result = Run.engine(engine, Checkout.example("candido"));
        double[] expected = Arrays.stream(minutes.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(expected, Run.residuals(result, "angle", MINUTE), 0.005);
        assertArrayEquals(
                expected,
                Arrays.stream(Run.column(Run.sheet(result, "Changes"), "Change"))
                        .map(change -> change / MINUTE)
                        .toArray(),
                0.005);
        Run.assertFinding(result.findings(), "large-angle-change");
    }

    @Test
    void candidoIsNotTheJointLeastSquaresSolution() {
        Network network = Checkout.example("candido");
        assertTrue(Run.position(Run.engine("candido", network), "III")
                        .distanceTo(Run.position(Run.leastSquares(network), "III"))
                > 0.1);
    }

    @Test
    void ulbrichsPracticeColumnsAreTheCompassRule() {
        Result result = Run.engine("schumann", Checkout.example("ulbrich-jordan"), "schumann.weights=length");
        Sheet form = Run.sheet(result, "Traverse");
        // The paper prints whole centimetres, and pushes the rounding into single legs so that the columns add up.
        assertArrayEquals(new double[] {-4, -4, -1, -3, -8, -4, -10, -6, -40}, centimetres(Run.column(form, "vx")), 1);
        assertArrayEquals(new double[] {-3, -2, -1, -2, -5, -2, -7, -4, -26}, centimetres(Run.column(form, "vy")), 1);
        assertEquals(0.477, result.figure("misclosure").orElseThrow(), 5e-4);
        assertEquals(1454.13, Run.column(form, "Side")[8], 1e-9);
    }

    @Test
    void schumannTakesThePapersSigmasAndHisCheckHolds() {
        Sheet sheet = Run.sheet(Run.engine("schumann", Checkout.example("ulbrich-jordan")), "Vector corrections");
        assertEquals(0.015 * Math.sqrt(159.6), Run.column(sheet, "1/g")[0], 1e-12);
        assertEquals(159.6 * 21 * Dms.SECOND, Run.column(sheet, "1/p")[0], 1e-12);
        assertEquals(Run.figure(sheet, "squares"), Run.figure(sheet, "squaresFromCorrelates"), 1e-12);
    }

    private static double[] centimetres(double[] metres) {
        return Arrays.stream(metres).map(value -> Math.rint(100 * value)).toArray();
    }
}
