package org.nonius.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the unknowns are, which guides the ordering and has no effect on the solution.
 *
 * @param siteOf for each unknown, its site; the unknowns of a site are ordered together
 * @param north for each site; NaN where it is not known
 * @param east likewise
 */
public record Layout(int[] siteOf, double[] north, double[] east) {
    /** Each unknown on its own, at no known place. */
    public static Layout unknown(int unknowns) {
        double[] nowhere = new double[unknowns];
        Arrays.fill(nowhere, Double.NaN);
        return new Layout(IntStream.range(0, unknowns).toArray(), nowhere, nowhere);
    }
}
