package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.engine.Engines;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;
import org.nonius.model.network.Role;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** What a large adjustment must do beside computing. */
class ScaleTest {
    private final Network network = Survey.grid(60, 1, Role.DATUM).approximate().network();

    @Test
    void theNumberOfThreadsChangesNoBit() throws Exception {
        double[] alone = numbersWith(1);
        assertArrayEquals(alone, numbersWith(2));
        assertArrayEquals(alone, numbersWith(7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Finding starting values",
                "Ordering the unknowns",
                "Iteration 1",
                "Computing accuracies",
                "Collecting the results"
            })
    void aCancelledAdjustmentBeginsNoFurtherPhase(String phase) {
        List<String> phases = new ArrayList<>();
        IProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                phases.add(name);
                setCanceled(phases.contains(phase));
            }
        };
        assertThrows(
                OperationCanceledException.class,
                () -> Engines.run(Engines.get(Engines.DEFAULT), network, Map.of(), monitor));
        assertEquals(phase, phases.get(phases.size() - 1));
    }

    private double[] numbersWith(int threads) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Result result = pool.submit(() -> Run.leastSquares(network)).get();
            return DoubleStream.concat(
                            result.points().stream()
                                    .flatMapToDouble(point -> DoubleStream.of(
                                            point.position().orElseThrow().north(),
                                            point.covariance().orElseThrow().northEast())),
                            result.observations().stream()
                                    .flatMapToDouble(observation -> DoubleStream.of(
                                            observation.redundancy().orElseThrow(),
                                            observation.tau().orElseThrow())))
                    .toArray();
        } finally {
            pool.shutdown();
        }
    }
}
