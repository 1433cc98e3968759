package org.nonius.rcp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.nonius.geometry.PlaneVector;
import org.nonius.testing.Checkout;
import org.nonius.ui.Background;
import org.nonius.ui.diagram.NetworkEditor;
import org.nonius.ui.diagram.plan.PlanPage;
import org.nonius.ui.wizard.Examples;

/** Photographs the workbench for the manual. Run by releng/screenshots. */
class Screenshots extends Desk {
    private final Shell window = page().getWorkbenchWindow().getShell();

    @Test
    void photograph() throws CoreException {
        project.delete(true, null);
        NetworkEditor village = example("village");
        PlanPage plan = village.show(PlanPage.class);
        plan.find("103");
        plan.viewer().navigate(view -> {
            view.centreOn(adjusted(village, "FS1").plus(new PlaneVector(-15, -60)));
            view.zoom(2.1, view.width() / 2.0, view.height() / 2.0);
        });
        shoot("plan");

        NetworkEditor traverse = example("candido");
        page().toggleZoom(page().getReference(traverse));
        shoot("traverse");
        example("hammer-forward");
        shoot("intersection");
        page().toggleZoom(page().getActivePartReference());

        example("morpurgo-228");
        Hand.press(window, "Replay on the P-Duplex");
        settle();
        IntStream.range(0, 56).forEach(step -> Hand.press(window, "Step"));
        page().toggleZoom(page().getActivePartReference());
        shoot("p-duplex");
    }

    private static NetworkEditor example(String file) {
        Examples.open(
                Examples.ALL.stream()
                        .filter(example -> example.file().equals(file))
                        .findFirst()
                        .orElseThrow(),
                work -> Background.runAndWait(page().getWorkbenchWindow().getShell(), file, work));
        settle();
        return (NetworkEditor) page().getActiveEditor();
    }

    private void shoot(String name) {
        long drawn = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
        until(() -> System.nanoTime() > drawn);
        var corner = window.toDisplay(window.getClientArea().width, window.getClientArea().height);
        Image image = new Image(window.getDisplay(), corner.x, corner.y);
        GC screen = new GC(window.getDisplay());
        screen.copyArea(image, 0, 0);
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData()};
        writer.compression = 3;
        Path target = Checkout.file("docs/images").resolve(name + ".png");
        writer.save(target.toString(), SWT.IMAGE_PNG);
        screen.dispose();
        image.dispose();
        assertTrue(Files.exists(target));
    }
}
