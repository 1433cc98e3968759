package org.nonius.solver;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** The sparse solver when it orders by position, with two unknowns at each site. */
class PlacedCholeskyTest extends SolverContract {
    @Override
    Optional<Answer> solve(RandomSystem system, double[] right) {
        Random random = new Random(1);
        int size = system.size();
        Layout layout = new Layout(
                IntStream.range(0, size).map(i -> i / 2).toArray(),
                random.doubles(size).toArray(),
                random.doubles(size).toArray());
        return CholeskyTest.solve(system.sparse(layout), right);
    }
}
