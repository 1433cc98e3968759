package org.nonius.ui.edit;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nonius.model.base.Element;

/** One tab of an editor. Only the visible one is kept up to date. */
public interface Page {
    String title();

    Control create(Composite parent);

    /** Shows the present document and result. */
    void refresh();

    /** Shows the session's selection. */
    default void showSelection() {}

    /** Whether this is the page on which to show the element. */
    default boolean isHomeOf(Element element) {
        return false;
    }

    void setFocus();

    default void dispose() {}
}
