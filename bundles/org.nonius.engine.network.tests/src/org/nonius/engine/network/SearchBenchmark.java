package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Prints what a search for blunders and an update of a design cost. Run by releng/benchmark. */
class SearchBenchmark {
    @Test
    void searchAndDesign() {
        Network network = Survey.grid(45, 1, Role.FIXED).approximate().network();
        List<Observation> all = Observations.all(network);
        new Random(1)
                .ints(0, all.size())
                .distinct()
                .limit(10)
                .forEach(index -> BlunderSearchTest.spoil(all.get(index), 25));
        Network design = DesignTest.planned(Survey.grid(15, 1, Role.FIXED));

        time("2,025 points, plain", 15, () -> Run.leastSquares(network));
        time("2,025 points, 10 blunders, snoop", 15, () -> Run.leastSquares(network, "blunders=snoop"));
        time("2,025 points, 10 blunders, robust", 5, () -> Run.leastSquares(network, "blunders=robust"));
        time("design of 225 points, with its copy", 101, () -> Run.leastSquares(EcoreUtil.copy(design)));
    }

    private static void time(String what, int runs, Supplier<Result> work) {
        long[] nanos = new long[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            assertFalse(work.get().points().isEmpty());
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        System.out.printf(
                Locale.ROOT, "benchmark: %-38s %6d ms%n", what, TimeUnit.NANOSECONDS.toMillis(nanos[runs / 2]));
    }
}
