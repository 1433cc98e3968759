package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.Sheet;
import org.nonius.model.network.Network;
import org.nonius.model.network.Role;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** The tableau, and the sigmas of derived quantities. */
class TischendorfTest {
    private static Sheet derived(Network network, String request, String... more) {
        return Run.sheet(
                Run.leastSquares(
                        network,
                        Stream.concat(Stream.of("derive=" + request, "accuracy=apriori"), Arrays.stream(more))
                                .toArray(String[]::new)),
                "Derived");
    }

    @Test
    void theTableauEndsInHammersSumOfSquares() {
        double[] border =
                Run.column(Run.sheet(Run.leastSquares(Checkout.example("hammer-resection")), "Tischendorf"), "l");
        assertEquals(213.8, border[border.length - 1] * 6 * 6, 0.05);
    }

    @Test
    void aPolarPointGivesBackItsOwnSigmas() {
        Network network = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 80, 0)
                .unknown("P", 0, 60)
                .bearing("A", "P")
                .distances("A", "P")
                .network();
        Sheet sheet = derived(network, "A:P,A:P:B");
        assertArrayEquals(
                new double[] {
                    Math.PI / 2,
                    Survey.ANGLE_SIGMA,
                    60,
                    Survey.LENGTH_SIGMA,
                    Survey.LENGTH_SIGMA,
                    60 * Survey.ANGLE_SIGMA,
                    Math.PI / 2
                },
                sheet.rows().get(0).stream()
                        .flatMapToDouble(cell -> cell.number().stream())
                        .toArray(),
                1e-9);
        // The triangle has the base AB, so only the height AP counts.
        assertArrayEquals(
                new double[] {2400, 40 * Survey.LENGTH_SIGMA},
                sheet.rows().get(1).stream()
                        .flatMapToDouble(cell -> cell.number().stream())
                        .toArray(),
                1e-9);
    }

    @Test
    void anObservedDistanceKeepsTheShareThatIsNotRedundant() {
        Survey survey = Survey.grid(4, 1, Role.DATUM).distances("0/0", "3/2");
        List<ObservationResult> observations =
                Run.leastSquares(survey.network()).observations();
        double redundancy =
                observations.get(observations.size() - 1).redundancy().orElseThrow();
        for (String datum : List.of("datum=roles", "datum=free")) {
            assertEquals(
                    Survey.LENGTH_SIGMA * Math.sqrt(1 - redundancy),
                    derived(survey.network(), "0/0:3/2", datum)
                            .rows()
                            .get(0)
                            .get(4)
                            .number()
                            .orElseThrow(),
                    1e-9);
        }
    }

    @Test
    void theBearingBetweenTheOnlyTwoDatumPointsIsTheDatum() {
        Survey survey = Survey.grid(3, 1, Role.DATUM);
        survey.point("0/2").setPlanRole(Role.NEW);
        survey.point("2/0").setPlanRole(Role.NEW);
        assertEquals(
                0,
                derived(survey.network(), "0/0:2/2")
                        .rows()
                        .get(0)
                        .get(2)
                        .number()
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void anUnknownPointIsNamed() {
        Run.assertFinding(
                Run.leastSquares(Networks.resection().network(), "derive=P:X").findings(), "not-derived", "P:X");
    }
}
