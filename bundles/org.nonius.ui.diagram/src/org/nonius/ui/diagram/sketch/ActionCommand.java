package org.nonius.ui.diagram.sketch;

import org.eclipse.gef.commands.Command;

/** A GEF command that runs an action. The action makes its own undoable edit, so all pages share one history. */
public final class ActionCommand extends Command {
    private final Runnable action;

    public ActionCommand(Runnable action) {
        this.action = action;
    }

    @Override
    public void execute() {
        action.run();
    }
}
