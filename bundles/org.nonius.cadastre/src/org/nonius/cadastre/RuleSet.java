package org.nonius.cadastre;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;

/** Tolerances to test a result against. Registered with the extension point {@code org.nonius.cadastre.rules}. */
public interface RuleSet {
    /** The rule and its edition, as it is shown beside every verdict. */
    String edition();

    /** One verdict for each item; what cannot be tested gets one too. */
    List<Verdict> test(Network network, Result result, List<ParcelArea> parcels, IProgressMonitor monitor);

    /** Its limits as a file that the user can copy and edit; empty if it has none. */
    default String text() {
        return "";
    }
}
