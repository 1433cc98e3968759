package org.nonius.ui.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.nonius.workspace.SurveyFiles;

/** Keeps an editor in step with its file: it follows a move, reloads a change, and asks before either side is lost. */
final class DiskWatcher implements IResourceChangeListener {
    private final DocumentEditor<?> editor;
    private final Display display = Display.getCurrent();
    /** The file's time and size when the editor last read or wrote it. */
    private String known = "";

    private String declined = "";
    private boolean disposed;

    DiskWatcher(DocumentEditor<?> editor) {
        this.editor = editor;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    void dispose() {
        disposed = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    void synchronise() {
        known = stamp();
    }

    /** Asks first if someone else has changed the file. */
    boolean mayOverwrite() {
        return stamp().equals(known)
                || stamp().isEmpty()
                || MessageDialog.openQuestion(
                        editor.getSite().getShell(),
                        "File Changed",
                        editor.file().getName() + " has changed on disk since it was opened. Overwrite those changes?");
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Map<IPath, Optional<IPath>> changes = new LinkedHashMap<>();
        collect(event.getDelta(), changes);
        if (!changes.isEmpty() && !display.isDisposed()) {
            display.asyncExec(() -> changes.forEach(this::react));
        }
    }

    private static void collect(IResourceDelta delta, Map<IPath, Optional<IPath>> changes) {
        if (delta.getResource() instanceof IFile
                && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
            changes.put(delta.getFullPath(), Optional.ofNullable(delta.getMovedToPath()));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, changes);
        }
    }

    private void react(IPath path, Optional<IPath> movedTo) {
        if (disposed) {
            return;
        }
        IFile file = editor.file();
        if (!path.equals(file.getFullPath())) {
            editor.otherFileChanged(path);
        } else if (movedTo.isPresent()) {
            String before = known;
            editor.follow(file.getWorkspace().getRoot().getFile(movedTo.get()));
            known = before;
        } else if (!file.exists() && !editor.isDirty()) {
            editor.getSite().getPage().closeEditor(editor, false);
        } else if (file.exists() && !editor.isSaving() && !stamp().equals(known) && !stamp().equals(declined)) {
            declined = stamp();
            if (!editor.isDirty()
                    || MessageDialog.openQuestion(
                            editor.getSite().getShell(),
                            "File Changed",
                            file.getName()
                                    + " has changed on disk. Load it, and lose the changes that you have not saved?")) {
                editor.load();
            }
        }
    }

    /** Empty if the file is gone. */
    private String stamp() {
        try {
            Path path = editor.file().getLocation() == null ? Path.of("") : SurveyFiles.path(editor.file());
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException gone) {
            return "";
        }
    }
}
