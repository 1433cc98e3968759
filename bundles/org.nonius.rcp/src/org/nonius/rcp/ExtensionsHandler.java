package org.nonius.rcp;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.nonius.install.InstallException;
import org.nonius.install.Installer;

/** Opens the dialog of extensions, and restarts the workbench if the user asks. */
public final class ExtensionsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        try {
            ExtensionsDialog dialog = new ExtensionsDialog(shell, Installer.ofProduct());
            dialog.open();
            if (dialog.asksForRestart()) {
                PlatformUI.getWorkbench().restart();
            }
        } catch (InstallException impossible) {
            MessageDialog.openError(shell, "Extensions", impossible.getMessage());
        }
        return null;
    }
}
