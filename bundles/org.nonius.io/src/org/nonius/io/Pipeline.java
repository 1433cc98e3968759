package org.nonius.io;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.cadastre.Assessment;
import org.nonius.cadastre.RuleSet;
import org.nonius.cadastre.RuleSets;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.io.internal.HelmertFit;
import org.nonius.io.internal.StoredPoints;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Location;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Link;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.query.Observations;
import org.nonius.reduction.GridFactor;
import org.nonius.reduction.Reduction;
import org.nonius.reduction.ReductionOptions;

/**
 * The way from what was read to what is reported: linked files, reduction, the engine, parcels and verdicts. The
 * command line and the workbench both come through here. It changes the network, so pass a copy of one that is being
 * edited.
 */
public final class Pipeline {
    private static final Option<ReductionOptions.Switch> HELMERT =
            Option.choice("helmert", ReductionOptions.Switch.OFF, "Adjust freely, then transform onto the control");

    /** Its own options, beside those of the engine. A network stores them among its settings. */
    public static final List<Option<?>> OPTIONS = Stream.<Option<?>>concat(
                    Stream.of(RuleSets.OPTION, HELMERT), ReductionOptions.ALL.stream())
            .toList();

    private final Contents read;
    private final Network network;
    private final List<Path> chain;
    private final Options options;
    private final Map<String, String> engineOptions;
    private final Links links = new Links();
    private final List<Sheet> sheets = new ArrayList<>();

    private boolean resolved;

    /**
     * Checks the options. Contents without a network get one in the units of their field book.
     *
     * @param file what links are relative to
     * @param overrides texts for its own options and the engine's, which win over the network's settings
     */
    public Pipeline(Contents read, Path file, Map<String, String> overrides) throws OptionException {
        this(read, List.of(file), overrides);
    }

    Pipeline(Contents read, List<Path> chain, Map<String, String> overrides) throws OptionException {
        this.chain = chain;
        network = read.network().orElseGet(() -> networkFor(read.fieldBook().orElseThrow()));
        this.read = read.with(network);
        Map<String, String> own = new LinkedHashMap<>();
        network.getSettings().forEach(setting -> own.put(setting.getKey(), Objects.toString(setting.getValue(), "")));
        own.putAll(overrides);
        own.keySet().retainAll(OPTIONS.stream().map(Option::key).collect(Collectors.toSet()));
        options = Options.parse(OPTIONS, own);
        engineOptions = new LinkedHashMap<>(overrides);
        engineOptions.keySet().removeAll(own.keySet());
        network.getSettings().removeIf(setting -> own.containsKey(setting.getKey()));
        if (!options.get(ReductionOptions.SYSTEM).isEmpty()) {
            network.setCoordinateSystem(options.get(ReductionOptions.SYSTEM));
        }
    }

    /** An empty network in the units of a field book. */
    public static Network networkFor(FieldBook book) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setName(book.getName());
        network.setAngleUnit(book.getAngleUnit());
        network.setLengthUnit(book.getLengthUnit());
        Location.of(book).ifPresent(place -> network.setSourceFile(place.file()));
        return network;
    }

    /** Keeps the links of a network leading to their files when it is saved elsewhere. */
    public static void moveLinks(Network network, Path from, Path to) {
        Path folder = to.toAbsolutePath().normalize().getParent();
        for (Link link : network.getLinks()) {
            Path target = from.toAbsolutePath()
                    .resolveSibling(Objects.toString(link.getPath(), ""))
                    .normalize();
            link.setPath((target.getRoot().equals(folder.getRoot()) ? folder.relativize(target) : target)
                    .toString()
                    .replace(File.separatorChar, '/'));
        }
    }

    /** Holds the points of another file, already evaluated, wherever the survey uses their names. */
    public void addControl(Contents control) {
        links.addControl(control.result().orElseThrow());
        links.files.addAll(control.inputs());
        links.findings.addAll(control.findings());
    }

    /** Those of its own options that were given, by the network or by an override. It takes them out of the network. */
    public Map<String, String> ownOptions() {
        Map<String, String> given = new LinkedHashMap<>();
        OPTIONS.stream().filter(options::isGiven).forEach(option -> given.put(option.key(), options.text(option)));
        return given;
    }

    /** The overrides that are left for the engine. */
    public Map<String, String> engineOptions() {
        return Collections.unmodifiableMap(engineOptions);
    }

    /**
     * The contents with control and field books drawn into the network.
     *
     * @throws ComputationException if a linked file cannot be read or adjusted, or the links form a circle
     */
    public Contents resolve(IProgressMonitor monitor) throws ComputationException, OptionException {
        if (!resolved) {
            resolved = true;
            read.fieldBook().ifPresent(links.books::add);
            // Before the links are read, the only control is that of addControl.
            links.overrule(network);
            links.read(network, chain, monitor);
            links.giveControl(network);
            if (!links.books.isEmpty()) {
                Map<String, String> sigmas =
                        new HashMap<>(Sigmas.settingsOf(network).texts());
                sigmas.replaceAll(engineOptions::getOrDefault);
                sheets.addAll(Reduction.addTo(
                        network,
                        links.books,
                        options,
                        new Sigmas(Options.parse(Sigmas.OPTIONS, sigmas)),
                        links.findings::add));
            }
        }
        return read.with(links.findings)
                .withOrigins(
                        Stream.concat(Stream.of(file()), links.files.stream())
                                .distinct()
                                .toList(),
                        sheets);
    }

    /** Adjusts with the given engine. */
    public Contents adjust(Extension<Engine> engine, IProgressMonitor monitor)
            throws ComputationException, OptionException {
        Optional<RuleSet> rules = rules();
        Contents contents = resolve(monitor);
        boolean helmert = options.get(HELMERT) == ReductionOptions.Switch.ON;
        Map<String, String> texts = new LinkedHashMap<>(engineOptions);
        if (helmert) {
            texts.put("datum", "free-on-control");
        }
        try {
            Result result = Engines.run(engine, network, texts, monitor);
            return assess(contents, helmert ? HelmertFit.onto(network, result) : result, rules, monitor);
        } catch (ComputationException nothing) {
            ComputationException whole =
                    new ComputationException(Stream.concat(nothing.findings().stream(), contents.findings().stream())
                            .toList());
            whole.initCause(nothing);
            throw whole;
        }
    }

    /** Adjusts with the network's own engine if there is anything to adjust; else the stored points are the result. */
    public Contents evaluate(IProgressMonitor monitor) throws ComputationException, OptionException {
        Contents contents = resolve(monitor);
        if (!Observations.enabled(network).isEmpty()) {
            return adjust(Engines.chosenBy(network), monitor);
        }
        Options.parse(Engines.optionsOf(Engines.chosenBy(network)), engineOptions);
        return assess(contents, StoredPoints.of(network), rules(), monitor);
    }

    private Path file() {
        return chain.get(chain.size() - 1);
    }

    private Optional<RuleSet> rules() throws OptionException {
        String name = options.get(RuleSets.OPTION);
        return name.isEmpty() ? Optional.empty() : Optional.of(RuleSets.get(name, file()));
    }

    private Contents assess(Contents contents, Result result, Optional<RuleSet> rules, IProgressMonitor monitor) {
        if (links.books.isEmpty() && network.getParcels().isEmpty() && rules.isEmpty()) {
            return contents.with(result);
        }
        Result.Builder whole = result.toBuilder(UnaryOperator.identity());
        // The reduction has already told of what the factor lacks.
        Consumer<Finding> doubts = links.books.isEmpty() ? whole::add : finding -> {};
        Assessment assessment = new Assessment(
                network, result, GridFactor.of(network, options, doubts).combined(), rules, monitor);
        if (!links.hasControl()) {
            Reduction.compare(links.books, result.positions()).ifPresent(whole::add);
        }
        sheets.forEach(whole::add);
        assessment.sheets().forEach(whole::add);
        assessment.findings().forEach(whole::add);
        Map<String, String> texts = new LinkedHashMap<>(result.options());
        OPTIONS.stream()
                .filter(option -> options.isGiven(option)
                        || !links.books.isEmpty() && option.key().matches("reduce.(curvature|refraction)"))
                .forEach(option -> texts.put(option.key(), options.text(option)));
        return contents.with(whole.build(result.summary()).signed(result.engine(), texts, List.of()))
                .with(assessment);
    }
}
