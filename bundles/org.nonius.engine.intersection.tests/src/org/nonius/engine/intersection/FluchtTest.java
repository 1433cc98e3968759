package org.nonius.engine.intersection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.model.network.Direction;
import org.nonius.model.network.Distance;
import org.nonius.model.query.Observations;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Morpurgo's method from the resection to the taped check. */
class FluchtTest {
    private final Survey survey = Survey.exact()
            .fixed("T1", 2100, 300)
            .fixed("T2", 1700, 2300)
            .fixed("T3", -200, 2600)
            .fixed("T4", -1500, 1200)
            .fixed("T5", -900, -900)
            .fixed("T6", 900, -1300)
            .unknown("S1", 150, 300)
            .unknown("S2", 620, 520)
            .unknown("S3", 380, 950)
            .unknown("1", 330, 520)
            .unknown("2", 420, 560)
            .unknown("3", 430, 690)
            .directions("S1", "T1", "T2", "T3", "T4", "T5", "T6", "1", "2", "3", "T1")
            .directions("S2", "T1", "T2", "T4", "T6", "1", "2", "3")
            .directions("S3", "T1", "T3", "T4", "T5", "T2", "1", "2");

    private void add(int index, double gon) {
        Direction direction = (Direction) Observations.all(survey.network()).get(index);
        direction.setValue(direction.getValue() + gon * Survey.GON);
    }

    /** Point 228 is from a separate computation with the directions; the rounded tangents give 11354.1973. */
    @ParameterizedTest
    @CsvSource({"228, -11354.1975, -6784.3547, 3600", "230, 1542.044, -1225.686, 4400"})
    void thePapersPoints(String point, double x, double y, double longestRay) {
        Result result = Run.engine("flucht", Checkout.example("morpurgo-" + point));
        Run.assertPosition(result, point, -x, -y, 5e-4);
        assertEquals(
                x,
                Run.figure(Run.sheet(result, "Point " + point + " on the P-Duplex"), "x"),
                1e-3 + 0.5e-6 * longestRay);
    }

    @Test
    void theProtocolHoldsThePapersTangents() {
        List<Sheet.Cell> row = Run.sheet(Run.engine("flucht", Checkout.example("morpurgo-228")), "Morpurgo")
                .rows()
                .get(0);
        assertEquals(
                List.of("228", "109", "106"),
                List.of(row.get(0).text(), row.get(1).text(), row.get(4).text()));
        assertEquals(0.955361, row.get(3).number().orElseThrow(), 5e-7);
        assertEquals(1.851929, row.get(6).number().orElseThrow(), 5e-7);
    }

    @Test
    void aSteadyDriftIsTakenOut() {
        IntStream.range(6, 10).forEach(index -> add(index, 0.005 * (index - 5)));
        Result result = Run.engine("flucht", survey.network());
        Run.assertTruth(survey, result, 1e-8);
        assertEquals(-0.02, Run.column(Run.sheet(result, "Orientation"), "Drift")[9] / Survey.GON, 1e-9);
    }

    @Test
    void sixDirectionsGiveTwoIndependentTriples() {
        List<List<Sheet.Cell>> rows =
                Run.sheet(Run.engine("flucht", survey.network()), "Stations").rows();
        assertEquals(
                6,
                Stream.of(rows.get(0), rows.get(1))
                        .flatMap(row -> Arrays.stream(row.get(1).text().split(", ")))
                        .distinct()
                        .count());
        add(2, 0.02);
        Run.assertFinding(
                Run.engine("flucht", survey.network()).findings(), "check-failed", "resections of station S1");
    }

    @Test
    void aBadRayShowsInTheDifferenceOfTheCuts() {
        add(6, 0.05);
        assertEquals(
                "1",
                Run.assertFinding(Run.engine("flucht", survey.network()).findings(), "check-failed", "two cuts")
                        .subject());
    }

    @Test
    void oneCutNeedsATape() {
        Run.assertFinding(Run.engine("flucht", survey.network()).findings(), "unchecked", "checks 3.");
        survey.distances("2", "3");
        Run.assertNoFinding(Run.engine("flucht", survey.network()), "unchecked");
        survey.last(Distance.class).setValue(survey.last(Distance.class).getValue() + 0.2);
        Run.assertFinding(
                Run.engine("flucht", survey.network()).findings(),
                "check-failed",
                "taped check from 2 to 3",
                "200.0 mm");
    }

    @Test
    void aBoundaryPointServesAsAStationAndAFlatCutIsNamed() {
        survey.unknown("4", 500, 745).directions("1", "T2", "4").directions("S1", "T5", "4");
        Result result = Run.engine("flucht", survey.network());
        Run.assertTruth(survey, result, 1e-7);
        assertEquals("4", Run.assertFinding(result.findings(), "flat-cut").subject());
    }
}
