package org.nonius.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.Result;
import org.nonius.model.base.Element;
import org.nonius.model.check.Location;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Point;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Roles;
import org.nonius.ui.Background;
import org.nonius.ui.Editors;
import org.nonius.ui.Simulations;
import org.nonius.ui.Widgets;
import org.nonius.ui.diagram.intersection.IntersectionPage;
import org.nonius.ui.diagram.plan.PlanPage;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.network.Adjuster;
import org.nonius.ui.network.NetworkEdits;
import org.nonius.ui.network.ObservationFields;
import org.nonius.ui.network.PointFields;
import org.nonius.ui.network.ResultsPage;
import org.nonius.workspace.PointRenaming;

/** The commands of the Survey menu, on one editor. */
final class NetworkCommands {
    private final NetworkEditor editor;

    NetworkCommands(NetworkEditor editor) {
        this.editor = editor;
    }

    /** By the last word of the command's id. */
    void run(String command) {
        switch (command) {
            case "adjust" -> editor.adjust();
            case "takeOver" ->
                withFreshResult(result -> session()
                        .edit(
                                "Take Over Coordinates",
                                () -> NetworkEdits.takeOver(session().document(), result)));
            case "search" -> search();
            case "accept" -> withFreshResult(this::disableBlunders);
            case "worst" -> withFreshResult(result -> showWorst());
            case "toggle" -> NetworkEdits.toggle(session(), selected(Observation.class));
            case "compare" -> editor.show(ResultsPage.class).showSection("Engines compared");
            case "find" -> editor.show(PlanPage.class).focusSearch();
            case "rename" ->
                selected(Point.class).stream()
                        .findFirst()
                        .ifPresentOrElse(this::rename, () -> session().complain("Select the point to rename."));
            default -> throw new IllegalArgumentException(command);
        }
    }

    /** For the plan; it offers what suits the selection. */
    MenuManager contextMenu() {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            selected(Point.class).stream().findFirst().ifPresent(point -> {
                menu.add(Widgets.action("Rename Point…", () -> rename(point)));
                if (!Roles.isControl(point.getPlanRole())) {
                    menu.add(Widgets.action("Show Hammer's Figure", () -> editor.show(IntersectionPage.class)));
                    Simulations.all()
                            .forEach(simulation -> menu.add(Widgets.action(
                                    simulation.label(), () -> editor.adjuster().replay(simulation, point.getName()))));
                }
            });
            if (!selected(Observation.class).isEmpty()) {
                menu.add(Widgets.action("Enable or Disable", () -> run("toggle")));
            }
            if (!session().selection().isEmpty()) {
                menu.add(Widgets.action(
                        "Show Details",
                        () -> editor.reveal(session().selection().get(0))));
                menu.add(Widgets.action(
                        "Delete",
                        () -> session()
                                .edit(
                                        "Delete",
                                        () -> NetworkEdits.delete(
                                                session().document(), session().selection()))));
                menu.add(new Separator());
            }
            menu.add(Widgets.action(
                    "Fit", () -> editor.show(PlanPage.class).viewer().fit()));
        });
        return menu;
    }

    private EditSession<Network> session() {
        return editor.session().orElseThrow();
    }

    private <T> List<T> selected(Class<T> type) {
        return session().selection().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private void withFreshResult(Consumer<Result> action) {
        editor.adjuster()
                .result()
                .filter(result -> !editor.adjuster().isStale())
                .ifPresentOrElse(
                        action, () -> session().complain("There is no current result. Adjust the network first."));
    }

    private void search() {
        session().edit("Search for Blunders", () -> NetworkEdits.set(session().document(), "blunders", "snoop"));
        editor.adjust();
        editor.show(ResultsPage.class).showSection("Findings");
    }

    /** One that a link brought in has to be disabled in its own file, so the search stays on for it. */
    private void disableBlunders(Result result) {
        List<Observation> aside = result.observations().stream()
                .filter(outcome -> outcome.exclusion().equals(Optional.of(ObservationResult.SET_ASIDE)))
                .map(ObservationResult::observation)
                .distinct()
                .toList();
        List<Observation> own = aside.stream()
                .flatMap(copy -> editor.adjuster().computation().orElseThrow().original(copy).stream())
                .map(Observation.class::cast)
                .toList();
        if (!own.isEmpty()) {
            session().edit("Disable Blunders", () -> {
                own.forEach(observation -> {
                    observation.setDisabled(true);
                    observation.setReason("blunder");
                });
                if (own.size() == aside.size()) {
                    NetworkEdits.set(session().document(), "blunders", "");
                }
            });
        }
        if (aside.isEmpty() || own.size() < aside.size()) {
            session()
                    .complain(
                            aside.isEmpty()
                                    ? "Nothing is set aside. Search for blunders first."
                                    : Labels.count(aside.size() - own.size(), "blunder")
                                            + " must be disabled in the linked field book or at"
                                            + " a weighted point, and stay set aside until then.");
        }
    }

    private void showWorst() {
        editor.adjuster().result().orElseThrow().observations().stream()
                .filter(outcome -> Adjuster.testValue(outcome) > 0)
                .max(Comparator.comparingDouble(Adjuster::testValue))
                .ifPresentOrElse(
                        worst -> show(worst.observation()),
                        () -> session().complain("No observation is checked by others."));
    }

    /** In this editor, or else in that of the field book that it was reduced from. */
    private void show(Observation copy) {
        Optional<Element> own = editor.adjuster().computation().orElseThrow().original(copy);
        if (own.isPresent()) {
            editor.reveal(own.get());
            editor.setFocus();
        } else {
            session()
                    .complain(Labels.title(copy) + " fits worst. It comes from "
                            + Location.of(copy).map(Location::toString).orElse("a weighted point") + ".");
            Location.of(copy).ifPresent(Editors::reveal);
        }
    }

    /** Within one file it is an undoable edit. Across links it changes the saved files. */
    private void rename(Point point) {
        Shell shell = editor.getSite().getShell();
        String old = Objects.toString(point.getName(), "");
        Widgets.ask(
                        shell,
                        "Rename Point",
                        "The new name, in this file and in all that are linked with it:",
                        old,
                        name -> name.isBlank() ? "A point needs a name." : null)
                .filter(name -> !name.equals(old))
                .ifPresent(name -> {
                    if (!PointFields.isLinked(session())) {
                        ObservationFields.named(PointFields.of(session(), editor.adjuster()), "Name")
                                .edit(session(), point, name);
                    } else if (editor.getSite().getPage().saveAllEditors(true)
                            && editor.getSite().getPage().getDirtyEditors().length == 0) {
                        IFile file = editor.file();
                        Background.runAndWait(shell, "Rename Point", monitor -> {
                            file.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor);
                            PointRenaming.run(file, old, name, monitor);
                        });
                    }
                });
    }
}
