package org.nonius.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's layout. */
@NonNullByDefault({})
public final class SurveyPerspective implements IPerspectiveFactory {
    public static final String ID = "org.nonius.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addView(ExtensionsView.ID, IPageLayout.LEFT, 0.5f, layout.getEditorArea());
        layout.getViewLayout(ExtensionsView.ID).setCloseable(false);
    }
}
