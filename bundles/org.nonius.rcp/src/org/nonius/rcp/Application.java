package org.nonius.rcp;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. */
public final class Application implements IApplication {
    private static final Integer IN_USE = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display display = PlatformUI.createDisplay();
        org.eclipse.osgi.service.datalocation.Location workspace = Platform.getInstanceLocation();
        try {
            // Two workbenches would overwrite each other's record of the projects.
            if (!workspace.lock()) {
                String message = "The workspace " + workspace.getURL().getPath() + " is open in another Nonius.";
                System.err.println("nonius: " + message);
                MessageDialog.openError(null, "Nonius", message + " Close that one, or name another workspace.");
                return IN_USE;
            }
            return PlatformUI.createAndRunWorkbench(display, new Advisor()) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
