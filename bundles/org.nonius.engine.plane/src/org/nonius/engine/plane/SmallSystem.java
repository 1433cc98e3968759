package org.nonius.engine.plane;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nonius.solver.BorderedElimination;

/** Dense bordered normal equations, summed from observation equations v = Σ aᵢxᵢ + l. */
public final class SmallSystem {
    private final double[][] bordered;

    public SmallSystem(int unknowns) {
        bordered = new double[unknowns + 1][unknowns + 1];
    }

    /** Adds an equation with coefficients by unknown. A negative weight takes one away, as Schreiber's rule does. */
    public void add(Map<Integer, Double> coefficients, double absolute, double weight) {
        Map<Integer, Double> row = new HashMap<>(coefficients);
        row.put(bordered.length - 1, absolute);
        row.forEach((i, first) -> row.forEach((j, second) -> bordered[i][j] += weight * first * second));
    }

    /** Its corner is [pvv]. Empty if the equations do not determine the unknowns. */
    public Optional<BorderedElimination> eliminate() {
        return BorderedElimination.of(bordered);
    }
}
