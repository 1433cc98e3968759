package org.nonius.ui.wizard;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;
import org.nonius.ui.Background;
import org.nonius.ui.Icons;
import org.nonius.ui.Widgets;
import org.nonius.ui.navigator.ContentsNode;

/** A wizard of one page with labelled rows. It checks them at each change, and works in the background on Finish. */
abstract class FormWizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
    private final String description;
    private IStructuredSelection selection = StructuredSelection.EMPTY;
    private WizardPage page;
    private Composite form;

    FormWizard(String title, String description) {
        this.description = description;
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    }

    abstract void createRows();

    /** What keeps it from finishing; empty if nothing does. */
    abstract String problem();

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection current) {
        selection = current;
    }

    @Override
    public final void addPages() {
        page = new WizardPage("form", getWindowTitle(), null) {
            @Override
            public void createControl(Composite parent) {
                form = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(form);
                setControl(form);
                createRows();
                setPageComplete(problem().isEmpty());
            }
        };
        page.setDescription(description);
        addPage(page);
    }

    final Text textRow(String label, String text) {
        Widgets.label(form, label);
        return watched(Widgets.stretch(new Text(form, SWT.BORDER)), text);
    }

    final Combo choiceRow(String label, List<String> choices, int chosen) {
        Widgets.label(form, label);
        Combo combo = Widgets.stretch(new Combo(form, SWT.READ_ONLY));
        combo.setItems(choices.toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        combo.addListener(SWT.Modify, event -> check());
        return combo;
    }

    /** A path in the file system, with a button to browse for it in the given style of file dialog. */
    final Text pathRow(String label, String text, int style) {
        Widgets.label(form, label);
        Composite row = Widgets.stretch(new Composite(form, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        Text path = watched(Widgets.stretch(new Text(row, SWT.BORDER)), text);
        Widgets.button(row, "Browse…", () -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setFileName(new File(path.getText()).getName());
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
        return path;
    }

    final Label noteRow() {
        Widgets.label(form, "");
        Label note = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 130).applyTo(note);
        return note;
    }

    /** The resource that is selected, or else that of the active editor. */
    final Optional<IResource> context() {
        Object first = selection.getFirstElement();
        IEditorPart editor = PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .getActiveEditor();
        IResource selected = first instanceof ContentsNode node ? node.file() : Adapters.adapt(first, IResource.class);
        return Optional.ofNullable(
                selected != null || editor == null ? selected : ResourceUtil.getResource(editor.getEditorInput()));
    }

    final boolean work(Background.Work work) {
        return Background.runAndWait(getContainer(), getShell(), getWindowTitle(), work);
    }

    /** Tells of errors and warnings, if there are any. */
    final void tell(String lead, List<Finding> findings) {
        List<String> messages = findings.stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(FormWizard::withLine)
                .toList();
        if (!messages.isEmpty()) {
            MessageDialog.openWarning(
                    getShell(),
                    getWindowTitle(),
                    lead + "\n\n" + messages.stream().limit(8).collect(Collectors.joining("\n\n"))
                            + (messages.size() > 8 ? "\n\n… and " + (messages.size() - 8) + " more." : ""));
        }
    }

    static String withLine(Finding finding) {
        return finding.location()
                        .filter(place -> place.line() > 0)
                        .map(place -> "Line " + place.line() + ": ")
                        .orElse("")
                + finding.message();
    }

    final void check() {
        String problem = problem();
        page.setErrorMessage(problem.isEmpty() ? null : problem);
        page.setPageComplete(problem.isEmpty());
    }

    private Text watched(Text field, String text) {
        field.setText(text);
        field.addListener(SWT.Modify, event -> check());
        return field;
    }
}
