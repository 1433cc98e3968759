package org.nonius.rcp;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.nonius.install.InstallException;
import org.nonius.install.Installer;
import org.nonius.model.query.Labels;
import org.nonius.ui.Widgets;

/** Lists the installed extensions, and adds and removes them. */
final class ExtensionsDialog extends TitleAreaDialog {
    /** A change to the installation. */
    private interface Change {
        List<Installer.Installed> make() throws InstallException;
    }

    private static final int RESTART = IDialogConstants.CLIENT_ID;

    private final Installer installer;
    private Table table;
    private Button uninstall;

    ExtensionsDialog(Shell parent, Installer installer) {
        super(parent);
        this.installer = installer;
        setHelpAvailable(false);
    }

    void install(List<Path> jars) {
        change("Installed ", () -> installer.install(jars));
    }

    boolean asksForRestart() {
        return getReturnCode() == RESTART;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Extensions");
        setTitle("Extensions");
        setMessage("An extension adds engines, formats or rule sets."
                + " It runs with your rights, so install only what you trust.");
        Composite column = Widgets.column((Composite) super.createDialogArea(parent));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        Composite holder = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 200).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        table = new Table(holder, SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String heading : List.of("Bundle", "Version", "Provides")) {
            TableColumn each = new TableColumn(table, SWT.LEFT);
            each.setText(heading);
            layout.setColumnData(each, new ColumnWeightData(heading.equals("Provides") ? 2 : 1));
        }
        Composite bar = Widgets.bar(column, 2);
        Widgets.button(bar, "Install…", this::chooseJars);
        uninstall = Widgets.button(
                bar,
                "Uninstall",
                () -> change(
                        "Removed ",
                        () -> installer.uninstall(Stream.of(table.getSelection())
                                .map(item -> item.getText(0))
                                .toList())));
        table.addListener(SWT.Selection, event -> uninstall.setEnabled(table.getSelectionCount() > 0));
        refresh();
        return column.getParent();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, RESTART, "Restart Now", false).setEnabled(false);
        createButton(parent, IDialogConstants.CLOSE_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int button) {
        setReturnCode(button);
        close();
    }

    private void chooseJars() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Install Extensions");
        dialog.setFilterExtensions(new String[] {"*.jar"});
        if (dialog.open() != null) {
            install(Stream.of(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .toList());
        }
    }

    private void change(String verb, Change change) {
        try {
            String names = Labels.list(
                    change.make().stream().map(Installer.Installed::name).toList());
            setErrorMessage(null);
            setMessage(verb + names + ". This takes effect when Nonius is restarted.", IMessageProvider.INFORMATION);
            getButton(RESTART).setEnabled(true);
        } catch (InstallException refused) {
            setErrorMessage(refused.getMessage());
        }
        refresh();
    }

    private void refresh() {
        table.removeAll();
        for (Installer.Installed installed : installer.installed()) {
            TableItem item = new TableItem(table, SWT.NONE);
            boolean works = installed.problem().isEmpty();
            item.setText(new String[] {
                installed.name(),
                installed.version(),
                works ? String.join(", ", installed.provides()) : "Nothing: " + installed.problem()
            });
            item.setForeground(works ? null : Widgets.ALARM);
        }
        uninstall.setEnabled(false);
    }
}
