package org.nonius.ui;

import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.nonius.model.base.Element;
import org.nonius.model.check.Location;
import org.nonius.ui.edit.DocumentEditor;
import org.nonius.workspace.SurveyFiles;

/** Opens files of the workspace. */
public final class Editors {
    private Editors() {}

    /** Null if the editor cannot be opened, which is logged. */
    public static IEditorPart open(IFile file) {
        try {
            return IDE.openEditor(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        } catch (PartInitException failure) {
            ILog.get().log(failure.getStatus());
            return null;
        }
    }

    /**
     * Opens a network or field book of the workspace on the element in a line. Returns false if there is no such file.
     */
    public static boolean reveal(Location place) {
        IFile file = place.line() == 0
                ? null
                : ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromOSString(place.file()));
        if (file == null
                || !file.exists()
                || !SurveyFiles.isSurveyFile(file)
                || !(open(file) instanceof DocumentEditor<?> editor)) {
            return false;
        }
        editor.revealFirst(
                document -> StreamSupport.stream(Spliterators.spliteratorUnknownSize(document.eAllContents(), 0), false)
                        .map(Element.class::cast)
                        .filter(element -> element.getStoredLine() == place.line()));
        return true;
    }

    /** Also selects it in the navigator. */
    public static IEditorPart revealAndOpen(IFile file) {
        BasicNewResourceWizard.selectAndReveal(file, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
        return open(file);
    }
}
