package org.nonius.ui.navigator;

import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;

/** Keeps the contents of a file in the file's own order. */
public final class FileOrder extends ViewerComparator {
    @Override
    public int compare(Viewer viewer, Object first, Object second) {
        return 0;
    }
}
