package org.nonius.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Option;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Summary;
import org.nonius.model.network.Distance;

/** A stranger's engine, registered by this fragment. Its option makes it misbehave. */
public class MeanEngine implements Engine {
    /** What it does. */
    enum Conduct {
        COMPUTE,
        THROW,
        RETURN_NAN,
        OBJECT
    }

    private static final Option<Conduct> CONDUCT = Option.choice("conduct", Conduct.COMPUTE, "What to do");

    @Override
    public List<Option<?>> options() {
        return List.of(CONDUCT);
    }

    @Override
    public Optional<String> objection(Task task) {
        return task.options().get(CONDUCT) == Conduct.OBJECT ? Optional.of("It is not a traverse.") : Optional.empty();
    }

    @Override
    public Result compute(Task task, IProgressMonitor monitor) {
        if (task.options().get(CONDUCT) == Conduct.THROW) {
            throw new IllegalStateException("out of order");
        }
        double mean = task.observations().stream()
                .mapToDouble(observation -> ((Distance) observation).getValue())
                .average()
                .orElseThrow();
        double value = task.options().get(CONDUCT) == Conduct.RETURN_NAN ? Double.NaN : mean;
        return Result.builder()
                .add(new Figure("mean", "Mean", Quantity.LENGTH, 3, value))
                .build(Summary.of(task.observations().size(), 1, 0));
    }
}
