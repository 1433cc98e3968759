package org.nonius.ui.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Extension;
import org.nonius.engine.option.OptionException;
import org.nonius.io.Contents;
import org.nonius.io.Exporter;
import org.nonius.io.Formats;
import org.nonius.io.Pipeline;
import org.nonius.model.base.Document;
import org.nonius.model.check.Finding;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Network;
import org.nonius.ui.Widgets;
import org.nonius.ui.edit.DocumentEditor;
import org.nonius.workspace.Detached;
import org.nonius.workspace.SurveyFiles;

/** Writes a network, its result or a field book in any installed format. Unsaved edits are included. */
public final class ExportWizard extends FormWizard {
    private final List<Extension<Exporter>> formats = Formats.exporters();
    private List<IFile> files = List.of();
    private Combo source;
    private Combo format;
    private Text options;
    private Text target;
    private Label note;

    public ExportWizard() {
        super(
                "Export",
                "A report adjusts the network as it stands now. What a format cannot hold is listed afterwards.");
    }

    /** Reads words of the form KEY=VALUE. */
    static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        Arrays.stream(text.strip().split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("=", 2))
                .forEach(pair -> pairs.put(pair[0], pair.length > 1 ? pair[1] : ""));
        return pairs;
    }

    @Override
    void createRows() {
        try {
            files = SurveyFiles.in(ResourcesPlugin.getWorkspace().getRoot());
        } catch (CoreException unreadable) {
            ILog.get().log(unreadable.getStatus());
        }
        int chosen = context()
                .map(resource -> IntStream.range(0, files.size())
                        .filter(i ->
                                resource.getFullPath().isPrefixOf(files.get(i).getFullPath()))
                        .findFirst()
                        .orElse(0))
                .orElse(0);
        source = choiceRow(
                "Export",
                files.stream()
                        .map(file -> file.getFullPath().makeRelative().toString())
                        .toList(),
                chosen);
        format = choiceRow(
                "As",
                formats.stream().map(Extension::name).toList(),
                formats.stream().map(Extension::id).toList().indexOf("text"));
        target = pathRow("To file", "", SWT.SAVE);
        options = textRow("Options", "");
        note = noteRow();
        source.addListener(SWT.Modify, event -> suggest());
        format.addListener(SWT.Modify, event -> suggest());
        suggest();
    }

    @Override
    String problem() {
        if (files.isEmpty()) {
            return "There is no network or field book to export.";
        }
        File file = new File(target.getText().strip());
        if (!file.isAbsolute() || file.isDirectory() || !file.getParentFile().isDirectory()) {
            return "Name a file in a folder that exists.";
        }
        return file.equals(chosenFile().getLocation().toFile()) ? "That is the file itself." : "";
    }

    @Override
    public boolean performFinish() {
        Path path = Path.of(target.getText().strip());
        if (Files.exists(path)
                && !MessageDialog.openQuestion(
                        getShell(), getWindowTitle(), path.getFileName() + " exists. Replace it?")) {
            return false;
        }
        IFile file = chosenFile();
        Extension<Exporter> exporter = formats.get(format.getSelectionIndex());
        Map<String, String> texts = pairs(options.getText());
        Optional<Document> edited = ResourceUtil.findEditor(
                                PlatformUI.getWorkbench()
                                        .getActiveWorkbenchWindow()
                                        .getActivePage(),
                                file)
                        instanceof DocumentEditor<?> editor
                ? editor.session()
                        .filter(session -> editor.isDirty())
                        .map(session -> EcoreUtil.copy(session.document()))
                : Optional.empty();
        List<Finding> losses = new ArrayList<>();
        boolean done = work(monitor -> {
            losses.addAll(Detached.run(
                    detached -> {
                        Document document = edited.isPresent() ? edited.get() : SurveyFiles.load(file);
                        if (document instanceof Network network && exporter.id().equals(SurveyFiles.NETWORK)) {
                            Pipeline.moveLinks(network, SurveyFiles.path(file), path);
                        }
                        return Formats.write(
                                exporter, contents(document, file, exporter, detached), texts, path, detached);
                    },
                    monitor));
            for (IFile written : file.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
                written.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        });
        if (done) {
            tell(path.getFileName() + " was written, with these remarks:", losses);
        }
        return done;
    }

    private static Contents contents(
            Document document, IFile file, Extension<Exporter> exporter, IProgressMonitor monitor)
            throws ComputationException, OptionException {
        if (!(document instanceof Network network)) {
            return Contents.of((FieldBook) document);
        }
        network.setStoredFile(file.getName());
        if (exporter.id().equals(SurveyFiles.NETWORK)) {
            return Contents.of(network);
        }
        Pipeline pipeline = new Pipeline(Contents.of(network), SurveyFiles.path(file), Map.of());
        return exporter.call(Exporter::needs) == Exporter.Needs.RESULT
                ? pipeline.evaluate(monitor)
                : pipeline.resolve(monitor);
    }

    private IFile chosenFile() {
        return files.get(source.getSelectionIndex());
    }

    private void suggest() {
        Extension<Exporter> exporter = formats.get(format.getSelectionIndex());
        Widgets.setPlain(note, exporter.description());
        try {
            String known = exporter.call(Exporter::options).stream()
                    .map(option -> option.key() + "=" + option.defaultText())
                    .collect(Collectors.joining(" "));
            options.setMessage(known.isEmpty() ? "This format has none" : known);
        } catch (Extension.BrokenException broken) {
            Widgets.setPlain(note, "The format " + broken.getMessage());
        }
        if (!files.isEmpty()) {
            target.setText(chosenFile()
                    .getLocation()
                    .removeFileExtension()
                    .addFileExtension(
                            Formats.endings(exporter).stream().findFirst().orElse(exporter.id()))
                    .toOSString());
        }
    }
}
