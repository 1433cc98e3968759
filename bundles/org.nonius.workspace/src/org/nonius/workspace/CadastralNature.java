package org.nonius.workspace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a project as cadastral and gives it the builder. */
@NonNullByDefault({})
public final class CadastralNature implements IProjectNature {
    public static final String ID = "org.nonius.workspace.nature";

    private IProject project;

    /** Creates and opens a project in the default location. */
    public static IProject createProject(String name, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        project.create(progress.split(1));
        project.open(progress.split(1));
        project.setDefaultCharset("UTF-8", null);
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[] {ID});
        project.setDescription(description, progress.split(1));
        return project;
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }

    private void setBuilder(boolean present) throws CoreException {
        IProjectDescription description = project.getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> command.getBuilderName().equals(SurveyBuilder.ID));
        if (present) {
            ICommand builder = description.newCommand();
            builder.setBuilderName(SurveyBuilder.ID);
            commands.add(builder);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        project.setDescription(description, null);
    }
}
