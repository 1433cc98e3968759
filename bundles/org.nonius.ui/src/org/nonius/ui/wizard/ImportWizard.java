package org.nonius.ui.wizard;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nonius.engine.Extension;
import org.nonius.engine.option.OptionException;
import org.nonius.geometry.Decimals;
import org.nonius.io.Contents;
import org.nonius.io.Formats;
import org.nonius.io.Importer;
import org.nonius.io.Pipeline;
import org.nonius.io.Source;
import org.nonius.model.base.Document;
import org.nonius.model.network.Link;
import org.nonius.model.network.LinkKind;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;
import org.nonius.ui.Background;
import org.nonius.ui.Editors;
import org.nonius.ui.Widgets;
import org.nonius.workspace.SurveyFiles;

/** Reads a file of any installed format into a project. It reads ahead, to show what the file holds. */
public final class ImportWizard extends FormWizard {
    /** What the file holds, or else only a complaint. */
    private record Preview(Optional<Contents> contents, String text) {}

    private final Background reading = new Background("Reading the file");
    private Text source;
    private Text options;
    private Label note;
    private Destination destination;
    private Preview preview = new Preview(Optional.empty(), "Choose a file.");
    private final String formats =
            "Nonius reads " + Formats.importers().stream().map(Extension::name).collect(Collectors.joining(", ")) + ".";

    public ImportWizard() {
        super("Import", "The format is recognised by what the file holds.");
    }

    @Override
    void createRows() {
        source = pathRow("File", "", SWT.OPEN);
        options = textRow("Options", "");
        options.setMessage("None needed as a rule; for example encoding=windows-1250");
        destination = new Destination(this);
        note = noteRow();
        Widgets.setPlain(note, formats);
        source.addListener(SWT.Modify, event -> {
            destination.suggest(new File(source.getText().strip()).getName().replaceFirst("\\.[^.]*$", ""));
            readAhead();
        });
        options.addListener(SWT.Modify, event -> readAhead());
        source.setFocus();
    }

    @Override
    String problem() {
        if (preview.contents().isEmpty()) {
            return preview.text();
        }
        return documents().keySet().stream()
                .map(destination::problem)
                .filter(problem -> !problem.isEmpty())
                .findFirst()
                .orElse("");
    }

    @Override
    public boolean performFinish() {
        Map<IFile, Document> files = new LinkedHashMap<>();
        documents().forEach((ending, document) -> files.put(destination.file(ending), document));
        if (documents().get(SurveyFiles.NETWORK) instanceof Network network && files.size() > 1) {
            Link link = NetworkFactory.eINSTANCE.createLink();
            link.setKind(LinkKind.FIELD_BOOK);
            link.setPath(destination.file(SurveyFiles.FIELD_BOOK).getName());
            Network linked = EcoreUtil.copy(network);
            linked.getLinks().add(link);
            files.put(destination.file(SurveyFiles.NETWORK), linked);
        }
        if (!work(monitor -> {
            for (Map.Entry<IFile, Document> entry : files.entrySet()) {
                Destination.create(entry.getKey(), entry.getValue(), monitor);
            }
        })) {
            return false;
        }
        tell(
                "The file was imported, with these remarks:",
                preview.contents().orElseThrow().findings());
        files.keySet().forEach(Editors::revealAndOpen);
        return true;
    }

    @Override
    public void dispose() {
        reading.cancel();
        super.dispose();
    }

    /** A field book comes with a network to adjust it in. */
    private Map<String, Document> documents() {
        Map<String, Document> documents = new LinkedHashMap<>();
        preview.contents().flatMap(Contents::fieldBook).ifPresent(book -> documents.put(SurveyFiles.FIELD_BOOK, book));
        preview.contents()
                .map(contents -> contents.network()
                        .orElseGet(
                                () -> Pipeline.networkFor(contents.fieldBook().orElseThrow())))
                .ifPresent(network -> documents.put(SurveyFiles.NETWORK, network));
        return documents;
    }

    private void readAhead() {
        String path = source.getText().strip();
        String texts = options.getText();
        show(new Preview(Optional.empty(), "Reading …"));
        reading.start(
                monitor -> read(path, texts, monitor),
                read -> show(read.orElse(new Preview(Optional.empty(), "Reading was cancelled."))));
    }

    private void show(Preview next) {
        preview = next;
        Widgets.setPlain(note, next.contents().isPresent() ? next.text() : formats);
        check();
    }

    private static Preview read(String path, String optionTexts, IProgressMonitor monitor) {
        if (!new File(path).isFile()) {
            return new Preview(Optional.empty(), "Choose a file.");
        }
        try {
            Map<String, String> texts = ExportWizard.pairs(optionTexts);
            Source source = Formats.open(Path.of(path), texts);
            texts.remove(Formats.ENCODING.key());
            Extension<Importer> importer = Formats.importerFor(source);
            Contents contents = Formats.read(importer, source, texts, monitor);
            String summary = contents.network()
                            .map(network -> Labels.count(network.getPoints().size(), "point") + " and "
                                    + Labels.count(Observations.all(network).size(), "observation") + "; "
                                    + network.getAxes().describe() + ". ")
                            .orElse("")
                    + contents.fieldBook()
                            .map(book -> Labels.count(book.getStations().size(), "station") + ".")
                            .orElse("");
            return new Preview(
                    Optional.of(contents),
                    importer.name() + ": " + summary
                            + contents.network().stream()
                                    .flatMap(network -> network.getPoints().stream()
                                            .filter(point -> point.getNorth() != null && point.getEast() != null)
                                            .limit(2)
                                            .map(point -> "\n" + point.getName() + ": north "
                                                    + Decimals.fixed(point.getNorth(), 3) + " m, east "
                                                    + Decimals.fixed(point.getEast(), 3) + " m"))
                                    .collect(Collectors.joining())
                            + contents.findings().stream()
                                    .limit(2)
                                    .map(finding -> "\n" + withLine(finding))
                                    .collect(Collectors.joining()));
        } catch (InputException | OptionException refused) {
            return new Preview(Optional.empty(), refused.getMessage().replace(path, new File(path).getName()));
        }
    }
}
