package org.nonius.ui.simulation;

import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;

/** Implemented by a view that is registered with the extension point {@code org.nonius.ui.simulations}. */
public interface Simulation {
    /**
     * Starts to replay the computation of a point. It is called on the UI thread, after the view was shown. A view that
     * cannot replay this point says why in itself.
     *
     * @param network a copy that nobody edits, with its links drawn in
     * @param result of adjusting that copy
     */
    void replay(Network network, Result result, String point);
}
