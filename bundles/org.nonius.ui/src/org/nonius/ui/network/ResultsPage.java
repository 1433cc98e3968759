package org.nonius.ui.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.nonius.engine.Comparison;
import org.nonius.engine.Engine;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.Sheet;
import org.nonius.io.Pipeline;
import org.nonius.io.report.ResultSheets;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.Setting;
import org.nonius.model.query.Notation;
import org.nonius.ui.Background;
import org.nonius.ui.Widgets;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Page;
import org.nonius.ui.table.FieldList;
import org.nonius.ui.table.SheetTable;
import org.nonius.workspace.Computation;

/**
 * The engine with its options on the left; the result's tables, its sheets and the comparison of engines on the right.
 */
public final class ResultsPage implements Page {
    /** A table that is made only when it is shown. The function gives the element of the copy that a row stands for. */
    private record Section(String title, Supplier<Sheet> sheet, IntFunction<Optional<Element>> element) {}

    private static final String COMPARISON = "Engines compared";

    private final EditSession<Network> session;
    private final Adjuster adjuster;
    private final List<Extension<Engine>> engines = Engines.all();
    private final Background comparing = new Background("Comparing engines");
    private final Map<String, String> help = new HashMap<>();
    private List<Section> sections = List.of();
    private String wanted = "";
    private Combo engine;
    private Combo section;
    private FieldList<Network> options;
    private Label explanation;
    private SheetTable sheet;

    public ResultsPage(EditSession<Network> session, Adjuster adjuster) {
        this.session = session;
        this.adjuster = adjuster;
    }

    @Override
    public String title() {
        return "Results";
    }

    public Sheet shownSheet() {
        return sheet.sheet();
    }

    public List<Field<Network>> optionFields() {
        return options.fields();
    }

    /** Shows the first table whose title begins so. */
    public void showSection(String title) {
        wanted = title;
        comparing.cancel();
        int index = IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).title().startsWith(title))
                .findFirst()
                .orElse(0);
        section.select(index);
        sheet.show(
                sections.isEmpty()
                        ? Sheet.builder("").build()
                        : sections.get(index).sheet().get(),
                notation());
    }

    @Override
    public Control create(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Widgets.column(sash);
        Composite engineBar = Widgets.bar(left, 2);
        Widgets.label(engineBar, "Engine");
        engine = Widgets.stretch(Widgets.choice(engineBar, index -> {
            session.edit(
                    "Choose Engine",
                    () -> session.document().setEngine(engines.get(index).id()));
            adjuster.adjust();
        }));
        engine.setItems(engines.stream().map(Extension::name).toArray(String[]::new));
        options = new FieldList<>(left, session, session.document(), "Option");
        explanation = new Label(Widgets.bar(left, 1), SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 56).applyTo(explanation);
        options.onSelection(field -> Widgets.setPlain(explanation, help.getOrDefault(field.heading(), "")));
        Composite right = Widgets.column(sash);
        Composite sectionBar = Widgets.bar(right, 2);
        Widgets.label(sectionBar, "Show");
        section = Widgets.stretch(Widgets.choice(
                sectionBar, index -> showSection(sections.get(index).title())));
        sheet = new SheetTable(right);
        Widgets.fill(sheet.control());
        sheet.table().addListener(SWT.Selection, event -> selectRow());
        sash.setWeights(3, 7);
        return sash;
    }

    @Override
    public void refresh() {
        String id = Objects.toString(session.document().getEngine(), Engines.DEFAULT);
        engine.deselectAll();
        engines.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .ifPresent(chosen -> {
                    engine.select(engines.indexOf(chosen));
                    Widgets.setPlain(explanation, chosen.description());
                    options.setFields(Stream.concat(Engines.optionsOf(chosen).stream(), Pipeline.OPTIONS.stream())
                            .map(this::field)
                            .toList());
                });
        sections = adjuster.computation().map(this::sections).orElse(List.of());
        section.setItems(sections.stream().map(Section::title).toArray(String[]::new));
        sheet.table().setForeground(adjuster.isStale() ? Widgets.FADED : null);
        showSection(wanted);
    }

    @Override
    public void showSelection() {
        Optional<Element> copy = session.selection().stream()
                .findFirst()
                .flatMap(element -> adjuster.computation().flatMap(computation -> computation.copy(element)));
        if (copy.isPresent() && !sections.isEmpty()) {
            IntFunction<Optional<Element>> element =
                    sections.get(section.getSelectionIndex()).element();
            sheet.table()
                    .setSelection(IntStream.range(0, sheet.sheet().rows().size())
                            .filter(row -> element.apply(row).equals(copy))
                            .toArray());
        }
    }

    @Override
    public void setFocus() {
        sheet.table().setFocus();
    }

    @Override
    public void dispose() {
        comparing.cancel();
    }

    private void selectRow() {
        int row = sheet.table().getSelectionIndex();
        if (row >= 0) {
            sections.get(section.getSelectionIndex())
                    .element()
                    .apply(row)
                    .flatMap(adjuster.computation().orElseThrow()::original)
                    .filter(element -> EcoreUtil.isAncestor(session.document(), element))
                    .ifPresent(element -> session.select(List.of(element), this));
        }
    }

    private Notation notation() {
        return Notation.of(
                adjuster.computation().map(computation -> computation.network).orElse(session.document()));
    }

    private Field<Network> field(Option<?> option) {
        help.put(
                option.key(),
                option.help() + (option.defaultText().isEmpty() ? "." : ". By default " + option.defaultText() + "."));
        Function<Network, String> text = network -> network.getSettings().stream()
                .filter(setting -> option.key().equals(setting.getKey()))
                .map(Setting::getValue)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(option.defaultText());
        return new Field<>(
                option.key(),
                12,
                text,
                text,
                null,
                (network, typed) -> {
                    try {
                        Options.parse(List.of(option), typed.isEmpty() ? Map.of() : Map.of(option.key(), typed));
                    } catch (OptionException refused) {
                        throw new IllegalArgumentException(
                                refused.getMessage().replaceFirst("^.*?refused: (.*)\\.$", "$1"), refused);
                    }
                    NetworkEdits.set(network, option.key(), typed);
                },
                option.choices());
    }

    private List<Section> sections(Computation computation) {
        IntFunction<Optional<Element>> none = row -> Optional.empty();
        List<Section> all = new ArrayList<>();
        computation.result().ifPresent(result -> {
            ResultSheets standard = new ResultSheets(result, notation());
            Map<String, Element> points = new HashMap<>();
            computation.network.getPoints().forEach(point -> points.put(point.getName(), point));
            IntFunction<Optional<Element>> byName = row -> Optional.ofNullable(
                    points.get(sheet.sheet().rows().get(row).get(0).text()));
            all.add(new Section(
                    "Summary",
                    () -> {
                        Sheet.Builder summary =
                                Sheet.builder("Summary").column("Figure").column("Value");
                        standard.summary()
                                .forEach((label, value) ->
                                        summary.row().text(label).text(value));
                        return summary.build();
                    },
                    none));
            all.add(new Section("Points", () -> standard.points("Points", result.points()), byName));
            all.add(new Section("Error ellipses", standard::ellipses, byName));
            all.add(new Section("Orientations", standard::orientations, byName));
            standard.observationsByKind()
                    .forEach((title, rows) -> all.add(new Section(
                            title,
                            () -> standard.observations(rows),
                            row -> Optional.of(rows.get(row).observation()))));
            result.sheets().stream()
                    .filter(own -> !own.rows().isEmpty())
                    .forEach(own -> all.add(new Section(own.title(), () -> own, none)));
        });
        List<Finding> findings = computation.findings();
        all.add(
                Math.min(1, all.size()),
                new Section(
                        "Findings (" + findings.size() + ")",
                        () -> {
                            Sheet.Builder list =
                                    Sheet.builder("Findings").column("Severity").column("Finding");
                            findings.forEach(finding ->
                                    list.row().text(finding.severity().id()).text(finding.message()));
                            return list.build();
                        },
                        row -> findings.get(row).element()));
        all.add(new Section(COMPARISON, () -> compare(computation.network), none));
        return all;
    }

    private Sheet compare(Network network) {
        Notation notation = notation();
        comparing.start(
                monitor -> {
                    try {
                        return Comparison.of(network, Map.of(), monitor).sheet(notation);
                    } catch (OptionException refused) {
                        return Sheet.builder(COMPARISON)
                                .note(refused.getMessage())
                                .build();
                    }
                },
                compared -> sheet.show(
                        compared.orElse(
                                Sheet.builder(COMPARISON).note("Cancelled.").build()),
                        notation));
        return Sheet.builder(COMPARISON).note("Running every engine …").build();
    }
}
