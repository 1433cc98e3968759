package org.nonius.ui.diagram.sketch;

import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** While it is active, the viewer pans with the left button as it always does with the middle one. */
public final class PanTool extends AbstractTool {
    public PanTool() {
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_HAND));
    }

    @Override
    protected String getCommandName() {
        return "pan";
    }
}
