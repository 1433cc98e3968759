package org.nonius.ui.wizard;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.nonius.workspace.CadastralNature;

/** Makes an empty cadastral project. */
public final class NewProjectWizard extends FormWizard {
    private Text name;

    public NewProjectWizard() {
        super(
                "New Cadastral Project",
                "A project holds the networks and field books of one job, and adjusts them as they change.");
    }

    @Override
    void createRows() {
        name = textRow("Name", "");
    }

    @Override
    String problem() {
        String text = name.getText().strip();
        IStatus status = ResourcesPlugin.getWorkspace().validateName(text, IResource.PROJECT);
        if (!status.isOK()) {
            return text.isEmpty() ? "Give the project a name." : status.getMessage();
        }
        return ResourcesPlugin.getWorkspace().getRoot().getProject(text).exists()
                ? "There already is a project " + text + "."
                : "";
    }

    @Override
    public boolean performFinish() {
        String text = name.getText().strip();
        if (!work(monitor -> CadastralNature.createProject(text, monitor))) {
            return false;
        }
        BasicNewResourceWizard.selectAndReveal(
                ResourcesPlugin.getWorkspace().getRoot().getProject(text),
                PlatformUI.getWorkbench().getActiveWorkbenchWindow());
        return true;
    }
}
