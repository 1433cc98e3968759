package org.nonius.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Engines;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.io.Contents;
import org.nonius.io.Exporter;
import org.nonius.io.Formats;
import org.nonius.io.Pipeline;
import org.nonius.model.base.Document;
import org.nonius.model.check.Validation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Setting;
import org.nonius.model.storage.InputException;
import org.nonius.reduction.ReductionOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads one format and writes another. */
@Command(
        name = "convert",
        description = "Convert a file. A format that holds a result adjusts the network first.",
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "IN", description = "A file in any format that nonius formats lists.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write; - for standard output.")
    private Path output = Path.of("");

    @CommandLine.Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "The format; by default that of the ending of OUT.")
    private @Nullable String format;

    @Mixin
    private InputFlags flags = new InputFlags();

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InputException, OptionException, ComputationException, IOException {
        Job job = new Job(console, input, flags);
        String id = format;
        Job.Output target = job.output(id == null ? Formats.exporterFor(output) : Formats.exporter(id), output);
        Contents contents = job.read();
        Exporter.Needs needs = target.format().call(Exporter::needs);
        if (needs == Exporter.Needs.RESULT) {
            contents = job.pipeline(contents).evaluate(console.monitor());
        } else {
            Map<String, String> texts = job.remainingSettings();
            boolean keepsLinks = target.format().id().equals("network")
                    && contents.fieldBook().isEmpty()
                    && !job.hasControl();
            if (needs == Exporter.Needs.NETWORK && !keepsLinks) {
                Pipeline pipeline = job.pipeline(contents);
                Contents resolved = pipeline.resolve(console.monitor());
                contents = Contents.of(resolved.network().orElseThrow()).with(resolved.findings());
                texts = new LinkedHashMap<>(pipeline.ownOptions());
                if (!target.format().id().equals("network")) {
                    // These have done their work on the observations; only a network uses them again, for areas.
                    ReductionOptions.ALL.stream().map(Option::key).forEach(texts::remove);
                }
                texts.putAll(pipeline.engineOptions());
            }
            if (keepsLinks && !output.equals(Job.STANDARD_OUTPUT)) {
                Pipeline.moveLinks(contents.network().orElseThrow(), input, output);
            }
            if (!texts.isEmpty()) {
                store(
                        texts,
                        contents.network().orElseThrow(() -> new OptionException("A field book holds no settings.")));
            }
            contents = contents.with(Stream.<Document>concat(contents.network().stream(), contents.fieldBook().stream())
                    .flatMap(document -> Validation.check(document).stream())
                    .toList());
        }
        console.report(contents.findings());
        job.write(List.of(target), contents);
        return 0;
    }

    /** Options of the engine and the pipeline go into the converted network as its settings. */
    private static void store(Map<String, String> texts, Network network) throws OptionException {
        Options.parse(
                Stream.concat(Engines.chosenBy(network).call(Engine::options).stream(), Pipeline.OPTIONS.stream())
                        .toList(),
                texts);
        network.getSettings().removeIf(setting -> texts.containsKey(setting.getKey()));
        texts.forEach((key, value) -> {
            Setting setting = NetworkFactory.eINSTANCE.createSetting();
            setting.setKey(key);
            setting.setValue(value);
            network.getSettings().add(setting);
        });
    }
}
