package org.nonius.ui.edit;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;

/** A document that is open for editing, with one undo history and one selection for all pages. UI thread only. */
public final class EditSession<D extends Document> {
    /** What a session tells its editor. */
    interface Observer {
        void changed();

        /** The source is whoever made the selection, and needs no telling. */
        void selected(Object source);

        void complained(String message);
    }

    private static final int UNDO_LIMIT = 200;

    private final D document;
    private final Supplier<IFile> file;
    private final IUndoContext context;
    private final Observer observer;
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private List<Element> selection = List.of();
    /** Names the content: an undo brings back the number that the content had before. */
    private int state;

    private int lastState;
    private int savedState;

    EditSession(D document, Supplier<IFile> file, IUndoContext context, Observer observer) {
        this.document = document;
        this.file = file;
        this.context = context;
        this.observer = observer;
        history.dispose(context, true, true, false);
        history.setLimit(context, UNDO_LIMIT);
    }

    public D document() {
        return document;
    }

    public IFile file() {
        return file.get();
    }

    /** Equal numbers mean equal content. */
    public int state() {
        return state;
    }

    /**
     * Makes one undoable change. If the change throws an {@link IllegalArgumentException}, all of it is taken back and
     * the
     * message is shown.
     *
     * @return whether it was made
     */
    public boolean edit(String label, Runnable change) {
        ChangeRecorder recorder = new ChangeRecorder(document);
        ChangeDescription description;
        try {
            change.run();
            description = recorder.endRecording();
        } catch (IllegalArgumentException refused) {
            recorder.endRecording().apply();
            complain(refused.getMessage());
            return false;
        } catch (RuntimeException fault) {
            recorder.endRecording().apply();
            throw fault;
        } finally {
            recorder.dispose();
        }
        if (!description.getObjectChanges().isEmpty()) {
            Change operation = new Change(label, description);
            operation.addContext(context);
            history.add(operation);
            moveTo(++lastState);
        }
        return true;
    }

    /** Shows a message until the next change. */
    public void complain(String message) {
        observer.complained(message);
    }

    public List<Element> selection() {
        return selection;
    }

    public void select(List<? extends Element> elements, Object source) {
        selection = List.copyOf(elements);
        observer.selected(source);
    }

    /** The document, for callers to whom its kind does not matter. */
    Document root() {
        return document;
    }

    boolean isDirty() {
        return state != savedState;
    }

    void markSaved() {
        savedState = state;
    }

    private void moveTo(int newState) {
        state = newState;
        selection = selection.stream()
                .filter(element -> EcoreUtil.isAncestor(document, element))
                .toList();
        observer.changed();
    }

    /** A recorded change. Undoing and redoing both swap it with the present content. */
    private final class Change extends AbstractOperation {
        private final ChangeDescription description;
        private int otherState = state;

        Change(String label, ChangeDescription description) {
            super(label);
            this.description = description;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            description.applyAndReverse();
            int target = otherState;
            otherState = state;
            moveTo(target);
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return execute(monitor, info);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return execute(monitor, info);
        }
    }
}
