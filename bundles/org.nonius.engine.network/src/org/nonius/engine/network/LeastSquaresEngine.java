package org.nonius.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Task;
import org.nonius.engine.network.equation.DatumChoice;
import org.nonius.engine.network.equation.ProblemReader;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.result.Result;
import org.nonius.model.query.Observations;

/** Adjusts from the stored approximate coordinates and, if that goes wrong, once more from computed ones. */
public final class LeastSquaresEngine implements Engine {
    /** Which sigma of unit weight scales the accuracies. */
    enum Accuracy {
        APOSTERIORI,
        APRIORI
    }

    static final Option<DatumChoice> DATUM = Option.choice(
            "datum",
            DatumChoice.ROLES,
            "Hold the points as marked, or hold none and keep least the shifts of all points or of the control");
    static final Option<Accuracy> ACCURACY = Option.choice(
            "accuracy", Accuracy.APOSTERIORI, "Scale the accuracies by the sigma ratio, or trust the given sigmas");
    static final Option<Double> CONFIDENCE =
            Option.number("confidence", 0.95, 0.5, 0.999999, "Confidence level of the tests");
    static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 40, 2, 1000, "Most iterations before a point is given up");

    @Override
    public List<Option<?>> options() {
        List<Option<?>> options = new ArrayList<>(
                List.of(DATUM, ACCURACY, CONFIDENCE, ITERATIONS, ProblemReader.RAY_LENGTH, Derivations.OPTION));
        options.addAll(Sigmas.OPTIONS);
        return options;
    }

    @Override
    public Optional<String> objection(Task task) {
        return Observations.all(task.network()).isEmpty()
                ? Optional.of("The network has no observations.")
                : Optional.empty();
    }

    @Override
    public Result compute(Task task, IProgressMonitor monitor) throws ComputationException {
        Progress progress = new Progress(monitor);
        Attempt attempt = Attempt.fromStoredValues(task, progress);
        if (attempt.mayHaveStartedBadly()) {
            Attempt second = Attempt.fromComputedValues(task, progress);
            if (second.isBetterThan(attempt)) {
                attempt = second;
            }
        }
        Solution solution = attempt.solution();
        progress.begin("Computing accuracies");
        Result result = new ResultAssembler(task, solution, progress).assemble();
        progress.done();
        return result;
    }
}
