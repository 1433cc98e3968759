package org.nonius.ui;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.nonius.engine.Extension;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Network;
import org.nonius.ui.simulation.Simulation;

/** The installed simulation views. */
public final class Simulations {
    /** A contribution; the label is that of the action which starts it. */
    public record Entry(String label, String viewId) {
        /** Shows the view and starts the replay. */
        public void replay(IWorkbenchPage page, Network network, Result result, String point) {
            try {
                if (page.showView(viewId) instanceof Simulation simulation) {
                    simulation.replay(network, result, point);
                }
            } catch (PartInitException failure) {
                ILog.get().log(failure.getStatus());
            }
        }
    }

    private Simulations() {}

    public static List<Entry> all() {
        return Extension.all("org.nonius.ui.simulations", Simulation.class).stream()
                .map(extension -> new Entry(extension.name(), extension.attribute("viewId")))
                .toList();
    }
}
