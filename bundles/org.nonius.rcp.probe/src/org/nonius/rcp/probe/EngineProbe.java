package org.nonius.rcp.probe;

import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.nonius.ui.Background;
import org.nonius.ui.diagram.NetworkEditor;
import org.nonius.ui.network.ResultsPage;
import org.nonius.ui.wizard.Examples;

/**
 * Installed into the finished product by its trial. It opens an example, picks the engine whose name begins as the
 * system property nonius.probe says, prints the editor's status line, and closes the workbench.
 */
public final class EngineProbe implements IStartup {
    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
            try {
                System.out.println("probe: " + adjustExample(page));
            } finally {
                page.closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            }
        });
    }

    private static String adjustExample(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Examples.open(new Examples.Example("candido", "", ""), work -> Background.runAndWait(shell, "Probe", work));
        NetworkEditor editor = (NetworkEditor) page.getActiveEditor();
        until(() -> editor.session().isPresent());
        editor.show(ResultsPage.class);
        for (Combo list : lists(shell).toList()) {
            Stream.of(list.getItems())
                    .filter(item -> item.startsWith(System.getProperty("nonius.probe")))
                    .forEach(item -> {
                        list.setText(item);
                        list.notifyListeners(SWT.Selection, new Event());
                    });
        }
        until(() -> !editor.adjuster().isRunning());
        if (editor.adjuster().isStale()) {
            editor.adjuster().adjust();
            until(() -> !editor.adjuster().isRunning());
        }
        return editor.adjuster().status();
    }

    private static Stream<Combo> lists(Control control) {
        return control instanceof Combo list
                ? Stream.of(list)
                : control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(EngineProbe::lists)
                        : Stream.empty();
    }

    private static void until(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (!Display.getCurrent().readAndDispatch()) {
                Display.getCurrent().sleep();
            }
        }
    }
}
