package org.nonius.engine.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/** The counts of an adjustment and how well it fits. */
public final class Summary {
    /**
     * The two-sided χ² test of the sigma ratio.
     *
     * @param confidence the probability that the ratio lies within the bounds if the sigmas are right
     */
    public record GlobalTest(double confidence, double lower, double upper, boolean passed) {
        public GlobalTest {
            Finite.require(confidence + lower + upper, "the global test");
        }
    }

    private final int observations;
    private final int unknowns;
    private final int redundancy;
    private final double sigmaRatio;
    private final boolean scaled;
    private final @Nullable GlobalTest test;

    private Summary(
            int observations,
            int unknowns,
            int redundancy,
            double sigmaRatio,
            boolean scaled,
            @Nullable GlobalTest test) {
        this.observations = observations;
        this.unknowns = unknowns;
        this.redundancy = redundancy;
        this.sigmaRatio = sigmaRatio;
        this.scaled = scaled;
        this.test = test;
    }

    /** Only observations that took part are counted, a vector once for each component. */
    public static Summary of(int observations, int unknowns, int redundancy) {
        return new Summary(observations, unknowns, redundancy, Double.NaN, false, null);
    }

    /** With the a posteriori over the a priori sigma, and whether the result's accuracies are scaled by it. */
    public Summary withSigmaRatio(double ratio, boolean scalesAccuracies) {
        return new Summary(
                observations, unknowns, redundancy, Finite.require(ratio, "the sigma ratio"), scalesAccuracies, test);
    }

    public Summary withGlobalTest(GlobalTest globalTest) {
        return new Summary(observations, unknowns, redundancy, sigmaRatio, scaled, globalTest);
    }

    public int observations() {
        return observations;
    }

    public int unknowns() {
        return unknowns;
    }

    /** Observations minus unknowns, plus the datum defect of a free network. */
    public int redundancy() {
        return redundancy;
    }

    /** A posteriori over a priori; absent where the engine gives none. */
    public OptionalDouble sigmaRatio() {
        return Finite.optional(sigmaRatio);
    }

    /** Whether the accuracies of points and orientations are scaled by the sigma ratio. */
    public boolean isAPosteriori() {
        return scaled;
    }

    public Optional<GlobalTest> globalTest() {
        return Optional.ofNullable(test);
    }
}
