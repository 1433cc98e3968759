package org.nonius.rcp;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.nonius.workspace.Detached;

/** Cancelling work that does not ask. */
class DetachedTest {
    @Test
    void theCallerReturnsWhileTheWorkIsStuckAndTheWorkLearnsOfItLater() {
        IProgressMonitor user = new NullProgressMonitor();
        CompletableFuture<Void> unstuck = new CompletableFuture<>();
        CompletableFuture<Boolean> learned = new CompletableFuture<>();

        assertThrows(
                OperationCanceledException.class,
                () -> Detached.run(
                        monitor -> {
                            user.setCanceled(true);
                            unstuck.join();
                            return learned.complete(monitor.isCanceled());
                        },
                        user));

        user.setCanceled(false);
        unstuck.complete(null);
        assertTrue(learned.join());
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        IOException full = new IOException("No space left");
        assertSame(
                full,
                assertThrows(
                        IOException.class,
                        () -> Detached.run(
                                monitor -> {
                                    throw full;
                                },
                                new NullProgressMonitor())));
    }
}
