package org.nonius.cadastre;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.Extension;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;

/** An installed rule set whose faults come out as a {@link Extension.BrokenException} that names its bundle. */
final class GuardedRuleSet implements RuleSet {
    private final Extension<RuleSet> extension;
    private final String edition;

    GuardedRuleSet(Extension<RuleSet> extension) {
        this.extension = extension;
        edition = extension.call(RuleSet::edition);
    }

    @Override
    public String edition() {
        return edition;
    }

    @Override
    public List<Verdict> test(Network network, Result result, List<ParcelArea> parcels, IProgressMonitor monitor) {
        return extension.call(rules -> List.copyOf(rules.test(network, result, parcels, monitor)));
    }

    @Override
    public String text() {
        return extension.call(RuleSet::text);
    }
}
