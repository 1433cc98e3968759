package org.nonius.cadastre;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.Extension;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;

/** An installed rule set whose faults come out as a {@link Extension.BrokenException} that names its bundle. */
final class GuardedRuleSet implements RuleSet {
    private final Extension<RuleSet> extension;
    private final RuleSet rules;
    private final String edition;

    GuardedRuleSet(Extension<RuleSet> extension) {
        this.extension = extension;
        rules = extension.call(instance -> instance);
        edition = guarded(rules::edition);
    }

    @Override
    public String edition() {
        return edition;
    }

    @Override
    public List<Verdict> test(Network network, Result result, List<ParcelArea> parcels, IProgressMonitor monitor) {
        return guarded(() -> List.copyOf(rules.test(network, result, parcels, monitor)));
    }

    @Override
    public String text() {
        return guarded(rules::text);
    }

    private <R> R guarded(Supplier<R> answer) {
        try {
            return Objects.requireNonNull(answer.get(), "it answered null");
        } catch (RuntimeException | Error fault) {
            throw extension.broken(fault);
        }
    }
}
