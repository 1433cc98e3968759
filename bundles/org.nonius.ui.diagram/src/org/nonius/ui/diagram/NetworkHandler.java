package org.nonius.ui.diagram;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Runs a command of the Survey menu on the active network editor. */
public final class NetworkHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor
                && editor.session().isPresent()) {
            new NetworkCommands(editor).run(event.getCommand().getId().replaceFirst(".*\\.", ""));
        }
        return null;
    }
}
