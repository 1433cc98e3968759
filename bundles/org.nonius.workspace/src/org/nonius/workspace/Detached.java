package org.nonius.workspace;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.nonius.engine.ComputationException;
import org.nonius.engine.option.OptionException;
import org.nonius.model.storage.InputException;

/**
 * Runs work on a thread of its own, so that a cancellation is answered at once, even during a long step or in an
 * extension that never asks. The work ends at its next check; it must not touch what the user goes on to edit.
 */
public final class Detached {
    /** Work that takes no lock of the workspace. */
    @FunctionalInterface
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws InputException, OptionException, ComputationException, IOException;
    }

    private static final long POLL_MILLISECONDS = 50;

    private Detached() {}

    public static <T> T run(Work<T> work, IProgressMonitor monitor)
            throws InputException, OptionException, ComputationException, IOException {
        Relay relay = new Relay(monitor);
        FutureTask<T> task = new FutureTask<>(() -> work.run(relay));
        Thread thread = new Thread(task, "Nonius computation");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive() && !relay.isCanceled()) {
                thread.join(POLL_MILLISECONDS);
            }
            if (task.isDone()) {
                return task.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failed) {
            rethrow(failed.getCause());
        } finally {
            relay.abandoned = true;
        }
        throw new OperationCanceledException();
    }

    private static void rethrow(Throwable cause)
            throws InputException, OptionException, ComputationException, IOException {
        if (cause instanceof InputException input) {
            throw input;
        }
        if (cause instanceof OptionException option) {
            throw option;
        }
        if (cause instanceof ComputationException computation) {
            throw computation;
        }
        if (cause instanceof IOException io) {
            throw io;
        }
        if (cause instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) cause;
    }

    /** Once abandoned it stays cancelled and silent, since a dialog reuses its monitor. */
    @NonNullByDefault({})
    private static final class Relay extends NullProgressMonitor {
        private final IProgressMonitor monitor;
        private volatile boolean abandoned;

        Relay(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean isCanceled() {
            return abandoned || monitor.isCanceled();
        }

        @Override
        public void beginTask(String name, int work) {
            pass(() -> monitor.beginTask(name, work));
        }

        @Override
        public void subTask(String name) {
            pass(() -> monitor.subTask(name));
        }

        @Override
        public void worked(int work) {
            pass(() -> monitor.worked(work));
        }

        private void pass(Runnable report) {
            if (!abandoned) {
                report.run();
            }
        }
    }
}
