package org.nonius.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.nonius.engine.ComputationException;
import org.nonius.engine.option.OptionException;
import org.nonius.model.storage.InputException;

/** Work off the UI thread, of which only the latest matters: starting it again cancels the run before. */
public final class Background {
    /** All of its jobs belong to this family. */
    public static final Object FAMILY = Background.class;

    /** Work that may fail with a message for the user. */
    @FunctionalInterface
    public interface Work {
        void run(IProgressMonitor monitor)
                throws CoreException, InputException, OptionException, ComputationException, IOException;
    }

    private final String name;
    private Job current;

    public Background(String name) {
        this.name = name;
    }

    /** The consumer runs on the UI thread, unless the work was superseded. It gets nothing if the user cancelled. */
    public <T> void start(Function<IProgressMonitor, T> work, Consumer<Optional<T>> consumer) {
        cancel();
        Display display = Display.getCurrent();
        current = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                AtomicReference<T> outcome = new AtomicReference<>();
                try {
                    outcome.set(work.apply(monitor));
                    return Status.OK_STATUS;
                } finally {
                    if (!display.isDisposed()) {
                        display.asyncExec(
                                () -> deliver(this, () -> consumer.accept(Optional.ofNullable(outcome.get()))));
                    }
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        current.schedule();
    }

    public boolean isRunning() {
        return current != null;
    }

    public void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }

    /**
     * Runs work that the user waits for, with progress and a way to cancel. A failure is shown in a dialog.
     *
     * @return whether it ran to its end
     */
    public static boolean runAndWait(IRunnableContext context, Shell shell, String title, Work work) {
        try {
            context.run(true, true, monitor -> {
                try {
                    work.run(monitor);
                } catch (CoreException
                        | InputException
                        | OptionException
                        | ComputationException
                        | IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return true;
        } catch (InvocationTargetException failure) {
            Throwable cause = failure.getCause();
            if (cause instanceof RuntimeException || cause instanceof Error) {
                ILog.get().error(title, cause);
            }
            MessageDialog.openError(
                    shell,
                    title,
                    cause instanceof IOException io ? InputException.reason(io) : String.valueOf(cause.getMessage()));
            return false;
        } catch (InterruptedException | OperationCanceledException cancelled) {
            return false;
        }
    }

    /** Like the above, in the workbench's own progress dialog. */
    public static boolean runAndWait(Shell shell, String title, Work work) {
        return runAndWait(
                (fork, cancellable, runnable) ->
                        PlatformUI.getWorkbench().getProgressService().busyCursorWhile(runnable),
                shell,
                title,
                work);
    }

    private void deliver(Job job, Runnable delivery) {
        if (job == current) {
            current = null;
            delivery.run();
        }
    }
}
