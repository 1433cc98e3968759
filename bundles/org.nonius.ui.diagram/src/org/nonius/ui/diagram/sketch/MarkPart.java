package org.nonius.ui.diagram.sketch;

import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.swt.SWT;
import org.nonius.geometry.PlaneVector;

/** The edit part of a mark. The sketch draws it, so its own figure is empty. */
final class MarkPart extends AbstractGraphicalEditPart {
    MarkPart(Mark mark) {
        setModel(mark);
    }

    Mark mark() {
        return (Mark) getModel();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker();
    }

    @Override
    protected IFigure createFigure() {
        return new Figure();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new MovePolicy());
    }

    /** Shows and makes a move. */
    private final class MovePolicy extends AbstractEditPolicy {
        @Override
        public Command getCommand(Request request) {
            if (!(request instanceof ChangeBoundsRequest move) || mark().dropping() == null) {
                return null;
            }
            PlaneVector target = target(move);
            Consumer<PlaneVector> dropping = mark().dropping();
            return new ActionCommand(() -> dropping.accept(target));
        }

        @Override
        public void showSourceFeedback(Request request) {
            if (request instanceof ChangeBoundsRequest move && mark().dropping() != null) {
                PlaneVector target = target(move);
                mark().dragging().accept(target);
                viewer().setFeedback(pen -> {
                    pen.with(Pen.BLUE, 1, SWT.LINE_DOT).line(mark().position(), target);
                    pen.symbol(target, Pen.Symbol.NEW, true, Pen.BLUE);
                });
            }
        }

        @Override
        public void eraseSourceFeedback(Request request) {
            viewer().setFeedback(pen -> {});
        }

        private PlaneVector target(ChangeBoundsRequest move) {
            return viewer().viewport().world(move.getLocation().x, move.getLocation().y);
        }

        private SketchViewer viewer() {
            return (SketchViewer) getViewer();
        }
    }

    /** A click selects and a drag moves. */
    private final class MoveTracker extends SelectEditPartTracker {
        private final ChangeBoundsRequest request = new ChangeBoundsRequest(REQ_MOVE);

        MoveTracker() {
            super(MarkPart.this);
        }

        @Override
        protected boolean handleDragInProgress() {
            if (isInState(STATE_DRAG_IN_PROGRESS)) {
                request.setLocation(getLocation());
                showSourceFeedback(request);
            }
            return true;
        }

        @Override
        protected boolean handleButtonUp(int button) {
            if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
                return super.handleButtonUp(button);
            }
            request.setLocation(getLocation());
            eraseSourceFeedback(request);
            setCurrentCommand(MarkPart.this.getCommand(request));
            executeCurrentCommand();
            return true;
        }

        @Override
        public void deactivate() {
            if (MarkPart.this.isActive()) {
                eraseSourceFeedback(request);
            }
            super.deactivate();
        }
    }
}
