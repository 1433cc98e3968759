package org.nonius.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nonius.engine.option.Option;
import org.nonius.engine.result.Result;

/**
 * An adjustment method, registered with the extension point {@code org.nonius.engine.engines}. A new instance serves
 * each computation. An engine reads the network and never changes it.
 */
public interface Engine {
    /** Every option that the engine reads. */
    List<Option<?>> options();

    /** Why the engine does not apply to the task, in a sentence; empty if it does. */
    default Optional<String> objection(Task task) {
        return Optional.empty();
    }

    /**
     * Computes what can be computed, and names the rest in the result's findings.
     *
     * @param monitor takes progress; when it is cancelled, throw {@link OperationCanceledException}
     * @throws ComputationException if nothing can be computed
     */
    Result compute(Task task, IProgressMonitor monitor) throws ComputationException;
}
