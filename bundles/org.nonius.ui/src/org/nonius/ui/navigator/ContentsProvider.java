package org.nonius.ui.navigator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.nonius.model.storage.InputException;
import org.nonius.ui.Background;
import org.nonius.workspace.SurveyFiles;

/** Opens a file into its contents. The file is read in the background, and again when it changes. */
public final class ContentsProvider implements ITreeContentProvider, IResourceChangeListener {
    /** A tree shows so many rows, and then one that asks for more. */
    public static final int ROWS_AT_ONCE = 200;

    private final Map<IFile, List<ContentsNode>> contents = new ConcurrentHashMap<>();
    private AbstractTreeViewer viewer;

    @Override
    public void inputChanged(Viewer newViewer, Object oldInput, Object newInput) {
        viewer = (AbstractTreeViewer) newViewer;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    @Override
    public Object[] getElements(Object input) {
        return input instanceof List<?> nodes ? nodes.toArray() : getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof IFile file && SurveyFiles.isSurveyFile(file)) {
            if (contents.putIfAbsent(file, message(file, "Reading …")) == null) {
                read(file);
            }
            return contents.get(file).toArray();
        }
        return parent instanceof ContentsNode node ? node.children().toArray() : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
        return null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof ContentsNode node
                ? !node.children().isEmpty()
                : element instanceof IFile file && SurveyFiles.isSurveyFile(file);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IFile file : contents.keySet()) {
            IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
            if (delta != null && !file.exists()) {
                contents.remove(file);
            } else if (delta != null && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
                viewer.getControl().getDisplay().asyncExec(() -> read(file));
            }
        }
    }

    private void read(IFile file) {
        new Background("Reading " + file.getName())
                .start(
                        monitor -> {
                            try {
                                return file.exists()
                                        ? ContentsNode.of(file, SurveyFiles.load(file))
                                        : List.<ContentsNode>of();
                            } catch (InputException damaged) {
                                return message(file, "Cannot be read");
                            }
                        },
                        nodes -> {
                            contents.put(file, nodes.orElse(List.of()));
                            if (!viewer.getControl().isDisposed()) {
                                viewer.refresh(file);
                            }
                        });
    }

    private static List<ContentsNode> message(IFile file, String text) {
        return List.of(new ContentsNode(file, text, "", "", List.of()));
    }
}
