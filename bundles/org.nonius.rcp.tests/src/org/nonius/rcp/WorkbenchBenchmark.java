package org.nonius.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.nonius.model.network.Role;
import org.nonius.testing.Survey;
import org.nonius.ui.Editors;
import org.nonius.ui.diagram.NetworkEditor;
import org.nonius.ui.diagram.plan.PlanPage;
import org.nonius.ui.diagram.sketch.SketchViewer;

/** Prints how long a network of 10,000 points takes to open and to repaint. Run by releng/benchmark. */
class WorkbenchBenchmark extends Desk {
    private static final int FRAMES = 30;

    @Test
    void openAndPan() throws CoreException {
        IFile file = store(
                "district.network",
                Survey.grid(100, 1, Role.FIXED).approximate().network());
        long start = System.nanoTime();
        NetworkEditor editor = (NetworkEditor) Editors.open(file);
        until(() -> editor.session().isPresent());
        SketchViewer viewer = editor.show(PlanPage.class).viewer();
        paint(viewer);
        report("open until the plan is drawn", System.nanoTime() - start);
        until(() -> editor.adjuster().result().isPresent());
        report("open until it is adjusted", System.nanoTime() - start);
        assertEquals(10_000, editor.adjuster().result().orElseThrow().points().size());

        for (int zoom = 1; zoom <= 64; zoom *= 2) {
            long[] frames = new long[FRAMES];
            for (int frame = 0; frame < FRAMES; frame++) {
                start = System.nanoTime();
                viewer.navigate(view -> view.pan(1, 1));
                paint(viewer);
                frames[frame] = System.nanoTime() - start;
            }
            Arrays.sort(frames);
            report("pan at zoom " + zoom + ", median", frames[FRAMES / 2]);
            report("pan at zoom " + zoom + ", slowest", frames[FRAMES - 1]);
            viewer.navigate(view -> view.zoom(2, view.width() / 2.0, view.height() / 2.0));
        }
    }

    /** Returns once the paint event has been handled. */
    private static void paint(SketchViewer viewer) {
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        viewer.canvas().addListener(SWT.Paint, listener);
        viewer.canvas().redraw();
        while (!painted.get()) {
            Display.getCurrent().readAndDispatch();
        }
        viewer.canvas().removeListener(SWT.Paint, listener);
    }

    private static void report(String what, long nanos) {
        System.out.printf(Locale.ROOT, "benchmark: %-32s %6d ms%n", what, TimeUnit.NANOSECONDS.toMillis(nanos));
    }
}
