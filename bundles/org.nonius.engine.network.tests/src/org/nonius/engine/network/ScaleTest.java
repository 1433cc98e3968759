package org.nonius.engine.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.engine.Engines;
import org.nonius.engine.result.Result;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Corner;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Ring;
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

    /** Without the parcel the variance comes from the elimination, and with it from the selected inverse. */
    @ParameterizedTest
    @EnumSource(names = {"FIXED", "DATUM"})
    void theAccuracyOfAnAreaIsTheSameByBothWays(Role control) {
        Network grid = Survey.grid(8, 1, control).approximate().network();
        Map<String, PlaneVector> gradient =
                Map.of("1/1", new PlaneVector(-3, -1), "1/6", new PlaneVector(-2, 4), "5/3", new PlaneVector(7, 1));
        double eliminated = Run.leastSquares(grid).propagation().orElseThrow().variance(gradient);

        Ring ring = NetworkFactory.eINSTANCE.createRing();
        for (String name : gradient.keySet()) {
            Corner corner = NetworkFactory.eINSTANCE.createCorner();
            corner.setPoint(name);
            ring.getCorners().add(corner);
        }
        grid.getParcels().add(NetworkFactory.eINSTANCE.createParcel());
        grid.getParcels().get(0).getRings().add(ring);

        assertTrue(eliminated > 0);
        assertEquals(
                eliminated, Run.leastSquares(grid).propagation().orElseThrow().variance(gradient), 1e-10 * eliminated);
    }
}
