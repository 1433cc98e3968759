package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nonius.model.check.Finding;
import org.nonius.testing.Run;

/** Plants each kind of fault a hundred times, and prints the table that the manual gives. */
class DiagnosisTrialTest {
    private static final int RUNS = 100;

    @ParameterizedTest
    @EnumSource(Planted.Fault.class)
    void rightCauseIsNamedFirst(Planted.Fault fault) {
        List<Integer> missed = IntStream.range(0, RUNS)
                .filter(seed -> {
                    Planted planted = Planted.with(fault, seed);
                    return causes(planted)
                            .findFirst()
                            .filter(first -> first.code().equals(fault.code)
                                    && first.message().contains(planted.culprit))
                            .isEmpty();
                })
                .boxed()
                .toList();

        System.out.println("trial: " + fault + " " + (RUNS - missed.size()) + " of " + RUNS);
        assertTrue(missed.size() <= 10, "Missed with the seeds " + missed);
    }

    @Test
    void cleanNetworksRaiseFewAlarms() {
        List<List<String>> codes = IntStream.range(0, 4 * RUNS)
                .mapToObj(seed ->
                        Run.leastSquares(new Planted(seed, false).survey.network(), "blunders=snoop")
                                .findings()
                                .stream()
                                .map(Finding::code)
                                .toList())
                .toList();
        long alarms = codes.stream().filter(found -> found.contains("blunder")).count();
        long named = codes.stream()
                .filter(found -> found.stream().anyMatch(code -> code.startsWith("cause-")))
                .count();

        System.out.println("trial: of " + codes.size() + " clean networks, " + alarms + " lose an observation and "
                + named + " get a cause");
        // The level is 5 %; this allows two standard errors more.
        assertTrue(alarms <= 0.072 * codes.size());
    }

    private static Stream<Finding> causes(Planted planted) {
        return Run.leastSquares(planted.survey.network(), "blunders=snoop").findings().stream()
                .filter(finding -> finding.code().startsWith("cause-"));
    }
}
