package com.example.crandall;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Task;
import org.nonius.engine.option.Option;
import org.nonius.engine.result.Result;

/** Crandall's rule (1901) for one connected traverse. */
public final class CrandallEngine implements Engine {
    static final Option<Double> LARGEST_CHANGE =
            Option.length("crandall.limit", "100mm", "Warn if a length changes by more");

    @Override
    public List<Option<?>> options() {
        return List.of(LARGEST_CHANGE);
    }

    @Override
    public Optional<String> objection(Task task) {
        return Route.find(task.network().getTraverses(), new Measurements(task)).isPresent()
                ? Optional.empty()
                : Optional.of("There is no traverse between fixed points with all its angles and distances.");
    }

    /** It takes no noticeable time, so it neither reports progress nor looks for a cancellation. */
    @Override
    public Result compute(Task task, IProgressMonitor monitor) throws ComputationException {
        Measurements measured = new Measurements(task);
        Route route = Route.find(task.network().getTraverses(), measured).orElseThrow();
        return new Adjustment(route, measured).result(task);
    }
}
