package org.nonius.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.io.Contents;
import org.nonius.io.Exporter;
import org.nonius.io.Formats;
import org.nonius.io.Importer;
import org.nonius.io.Pipeline;
import org.nonius.io.Source;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.storage.AtomicFile;
import org.nonius.model.storage.InputException;

/** The steps that commands share: read, adjust, write. Each takes its own keys out of those given with --set. */
final class Job {
    /** The file name that stands for standard output. */
    static final Path STANDARD_OUTPUT = Path.of("-");

    /** Something to write, with the exporter's options. */
    record Output(Extension<Exporter> format, Path file, Map<String, String> options) {}

    private final Console console;
    private final Path input;
    private final Map<String, String> settings;
    private final Optional<Path> control;
    private final Set<String> takenKeys = new HashSet<>();
    private final List<Path> outputs = new ArrayList<>();

    Job(Console console, Path input, InputFlags flags) {
        control = Optional.ofNullable(flags.control);
        this.console = console;
        this.input = input;
        settings = flags.values;
    }

    /** Checks an output before any work is done for it. */
    Output output(Extension<Exporter> format, Path file) throws OptionException, IOException {
        Path target =
                file.equals(STANDARD_OUTPUT) ? file : file.toAbsolutePath().normalize();
        if (outputs.contains(target)) {
            throw new OptionException(file + " is named for two outputs.");
        }
        outputs.add(target);
        if (!file.equals(STANDARD_OUTPUT)) {
            for (Path source : Stream.concat(Stream.of(input), control.stream()).toList()) {
                if (Files.isRegularFile(file) && Files.exists(source) && Files.isSameFile(file, source)) {
                    throw new OptionException(file + " is the input, and would be overwritten. Name another file.");
                }
            }
            if (Files.isDirectory(file) || !Files.isDirectory(target.getParent())) {
                throw new IOException("cannot write " + file + ": "
                        + (Files.isDirectory(file) ? "it is a folder" : "its folder does not exist"));
            }
            if (!Files.isWritable(Files.exists(file) ? file : target.getParent())) {
                throw new IOException(
                        "cannot write " + file + ": " + (Files.exists(file) ? "it" : "its folder") + " is read-only");
            }
        }
        List<Option<?>> declared = format.call(Exporter::options);
        Map<String, String> options = take(declared);
        Options.parse(declared, options);
        return new Output(format, file, options);
    }

    Contents read() throws InputException, OptionException {
        return read(input);
    }

    /** With the control file, and with the keys that no importer or exporter has taken. */
    Pipeline pipeline(Contents contents) throws InputException, OptionException, ComputationException {
        Optional<Contents> held = Optional.empty();
        if (control.isPresent()) {
            held = Optional.of(new Pipeline(read(control.get()), control.get(), Map.of()).evaluate(console.monitor()));
        }
        Pipeline pipeline = new Pipeline(contents, input, remainingSettings());
        held.ifPresent(pipeline::addControl);
        return pipeline;
    }

    boolean hasControl() {
        return control.isPresent();
    }

    Map<String, String> remainingSettings() {
        Map<String, String> remaining = new LinkedHashMap<>(settings);
        remaining.keySet().removeAll(takenKeys);
        return remaining;
    }

    Contents adjust(Contents read, @Nullable String engineId)
            throws InputException, OptionException, ComputationException {
        Pipeline pipeline = pipeline(read);
        Network network = pipeline.resolve(console.monitor()).network().orElseThrow();
        return pipeline.adjust(engineId == null ? Engines.chosenBy(network) : Engines.get(engineId), console.monitor());
    }

    private Contents read(Path file) throws InputException, OptionException {
        Source source = Formats.open(file, take(List.of(Formats.ENCODING)));
        Extension<Importer> importer = Formats.importerFor(source);
        return Formats.read(importer, source, take(importer.call(Importer::options)), console.monitor());
    }

    /** No file is replaced unless all can be written. */
    void write(List<Output> wanted, Contents contents) throws IOException {
        List<Finding> losses = new ArrayList<>();
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        try {
            for (Output output : wanted) {
                AtomicFile.Content content = out -> losses.addAll(write(output, contents, out));
                if (output.file().equals(STANDARD_OUTPUT)) {
                    content.writeTo(console.out);
                } else {
                    files.put(output.file(), content);
                }
            }
            AtomicFile.writeAll(files);
        } catch (IOException problem) {
            String name = problem instanceof FileSystemException file ? file.getFile() : "to standard output";
            throw new IOException("cannot write " + name + ": " + InputException.reason(problem), problem);
        }
        console.report(losses);
    }

    private List<Finding> write(Output output, Contents contents, OutputStream out) throws IOException {
        try {
            return Formats.write(output.format(), contents, output.options(), out, console.monitor());
        } catch (OptionException refused) {
            throw new IOException(refused.getMessage(), refused);
        }
    }

    private Map<String, String> take(List<Option<?>> options) {
        Map<String, String> taken = new LinkedHashMap<>();
        for (Option<?> option : options) {
            if (settings.containsKey(option.key())) {
                taken.put(option.key(), settings.get(option.key()));
                takenKeys.add(option.key());
            }
        }
        return taken;
    }
}
