package org.nonius.rcp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonius.install.Installer;
import org.nonius.testing.Jars;

/** The workbench's way to install and uninstall. */
class ExtensionsDialogTest extends Desk {
    @TempDir
    private Path folder;

    @Test
    void installsUninstallsAndOffersARestart() throws IOException {
        Path installed = folder.resolve("extensions/office.jar");
        ExtensionsDialog dialog = new ExtensionsDialog(
                page().getWorkbenchWindow().getShell(), new Installer(List.of(installed.getParent())));
        dialog.setBlockOnOpen(false);
        dialog.open();
        Shell shell = dialog.getShell();

        dialog.install(List.of(Files.writeString(folder.resolve("bad.jar"), "text")));
        assertTrue(dialog.getErrorMessage().contains("not a jar"));
        assertFalse(button(shell, "Restart Now").isEnabled());

        dialog.install(List.of(Jars.bundle(folder.resolve("download.jar"), "office", "")));
        assertTrue(Files.exists(installed));
        assertNull(dialog.getErrorMessage());

        Hand.all(shell, Table.class).forEach(Table::selectAll);
        button(shell, "Uninstall").notifyListeners(SWT.Selection, new Event());
        assertFalse(Files.exists(installed));

        button(shell, "Restart Now").notifyListeners(SWT.Selection, new Event());
        assertTrue(dialog.asksForRestart());
    }

    private static Control button(Shell shell, String text) {
        return Hand.all(shell, Button.class)
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }
}
