package org.nonius.ui;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.io.Formats;

/** Shows the installed engines and formats, and the bundle that each comes from. */
@NonNullByDefault({})
public final class ExtensionsView extends ViewPart {
    static final String ID = "org.nonius.ui.extensions";

    private Tree tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new Tree(parent, SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        for (String heading : List.of("Name", "Id", "Bundle", "Description")) {
            new TreeColumn(tree, SWT.LEAD).setText(heading);
        }
        addBranch("Engines", Engines.all());
        addBranch("Importers", Formats.importers());
        addBranch("Exporters", Formats.exporters());
        for (TreeColumn column : tree.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 30);
        }
    }

    @Override
    public void setFocus() {
        tree.setFocus();
    }

    private <T> void addBranch(String title, List<Extension<T>> extensions) {
        TreeItem branch = new TreeItem(tree, SWT.NONE);
        branch.setText(title);
        for (Extension<T> extension : extensions) {
            new TreeItem(branch, SWT.NONE)
                    .setText(new String[] {extension.name(), extension.id(), extension.bundle(), extension.description()
                    });
        }
        branch.setExpanded(true);
    }
}
