package org.nonius.rcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonius.geometry.AngleUnit;
import org.nonius.model.query.Notation;
import org.nonius.model.storage.InputException;
import org.nonius.testing.Checkout;
import org.nonius.ui.diagram.NetworkEditor;
import org.nonius.ui.diagram.intersection.IntersectionPage;
import org.nonius.ui.diagram.plan.PlanPage;
import org.nonius.ui.diagram.traverse.TraversePage;
import org.nonius.ui.edit.Page;
import org.nonius.ui.fieldbook.FieldBookEditor;
import org.nonius.ui.network.ObservationsPage;
import org.nonius.ui.network.ParcelsPage;
import org.nonius.ui.network.PointsPage;
import org.nonius.ui.network.ResultsPage;
import org.nonius.ui.network.SetupPage;
import org.nonius.ui.wizard.Examples;
import org.nonius.workspace.CadastralNature;
import org.nonius.workspace.SurveyFiles;

class WizardTest extends Desk {
    @Test
    void newProjectIsCadastral() throws CoreException {
        finish("newProject", "New Cadastral Project", shell -> Hand.fill(shell, "Name", "Mühlbach"));

        assertTrue(project.getWorkspace().getRoot().getProject("Mühlbach").hasNature(CadastralNature.ID));
    }

    @Test
    void newNetworkHasTheChosenUnit() throws InputException {
        finish("newNetwork", "New Network", shell -> {
            Hand.fill(shell, "Name", "north");
            Hand.fill(shell, "Angles in", "degrees, minutes, seconds");
        });

        assertEquals(
                AngleUnit.DMS,
                Notation.of(SurveyFiles.load(project.getFile("north.network"))).angleUnit());
        assertInstanceOf(NetworkEditor.class, page().getActiveEditor());
    }

    @Test
    void newFieldBookOpens() {
        finish("newFieldBook", "New Field Book", shell -> Hand.fill(shell, "Name", "monday"));

        assertEquals(project.getFile("monday.fieldbook"), ((FieldBookEditor) page().getActiveEditor()).file());
    }

    @Test
    void existingFileIsNotReplaced() throws CoreException {
        store("north.network", withBlunder());

        Hand.inDialog(() -> command("org.nonius.ui.newNetwork"), "New Network", shell -> {
            Hand.fill(shell, "Name", "north");
            assertFalse(shell.getDefaultButton().isEnabled()
                    && shell.getDefaultButton().getText().contains("Finish"));
            Hand.press(shell, "Cancel");
        });
    }

    @Test
    void everyExampleOpensAdjustedOnEveryPage() throws IOException {
        assertEquals(Checkout.list(Checkout.file("examples"), ".network").size() + 1, Examples.ALL.size());
        for (Examples.Example example : Examples.ALL) {
            finish("example", "Example", shell -> Hand.fill(shell, "Example", example.title()));

            NetworkEditor editor = (NetworkEditor) page().getActiveEditor();
            assertTrue(editor.adjuster().result().isPresent(), example.file());
            for (Class<? extends Page> kind : List.of(
                    PlanPage.class,
                    PointsPage.class,
                    ObservationsPage.class,
                    ParcelsPage.class,
                    ResultsPage.class,
                    TraversePage.class,
                    IntersectionPage.class,
                    SetupPage.class)) {
                editor.show(kind);
                settle();
            }
            assertFalse(editor.isDirty());
            page().closeAllEditors(false);
        }
    }

    @Test
    void importShowsWhatTheFileHolds() {
        finish("import", "Import", shell -> {
            Hand.fill(shell, "File", Checkout.file("examples/village.gkf").toString());
            until(() -> Hand.read(shell).contains("13 points and 69 observations"));
        });

        assertEquals(
                13,
                network((NetworkEditor) page().getActiveEditor()).getPoints().size());
        assertTrue(project.getFile("village.network").exists());
    }

    @Test
    void instrumentFileComesWithANetworkThatLinksIt() {
        finish("import", "Import", shell -> {
            Hand.fill(
                    shell,
                    "File",
                    Checkout.file("examples/muehlbach/survey.gsi").toString());
            until(() -> Hand.read(shell).contains("3 stations"));
        });

        assertEquals(
                13,
                ((NetworkEditor) page().getActiveEditor())
                        .adjuster()
                        .result()
                        .orElseThrow()
                        .points()
                        .size());
    }

    @Test
    void exportIncludesUnsavedEdits(@TempDir Path folder) throws Exception {
        NetworkEditor editor = open(withBlunder());
        editor.show(PointsPage.class).paste("Far\t5\t6");
        Path target = folder.resolve("out.gkf");

        finish("export", "Export", shell -> {
            Hand.fill(shell, "As", "gama-local XML");
            Hand.fill(shell, "To file", target.toString());
        });
        assertTrue(Files.readString(target).contains("id=\"Far\""));
    }

    private static void finish(String wizard, String title, Consumer<Shell> filling) {
        Hand.inDialog(() -> command("org.nonius.ui." + wizard), title, shell -> {
            filling.accept(shell);
            Hand.press(shell, "Finish");
        });
    }
}
