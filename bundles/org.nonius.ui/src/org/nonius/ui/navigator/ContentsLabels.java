package org.nonius.ui.navigator;

import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.nonius.ui.Icons;

/** The text and icon of a node. Resources are left to the platform. */
public final class ContentsLabels extends LabelProvider {
    @Override
    public String getText(Object element) {
        return element instanceof ContentsNode node ? node.label() : null;
    }

    @Override
    public Image getImage(Object element) {
        return element instanceof ContentsNode node && !node.icon().isEmpty() ? Icons.image(node.icon()) : null;
    }
}
