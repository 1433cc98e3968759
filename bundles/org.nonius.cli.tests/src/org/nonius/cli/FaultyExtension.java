package org.nonius.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.cadastre.ParcelArea;
import org.nonius.cadastre.RuleSet;
import org.nonius.cadastre.Verdict;
import org.nonius.engine.Engine;
import org.nonius.engine.Task;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Summary;
import org.nonius.geometry.PlaneVector;
import org.nonius.io.Contents;
import org.nonius.io.Exporter;
import org.nonius.io.Importer;
import org.nonius.io.Source;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Component;
import org.nonius.model.network.Network;
import org.nonius.model.network.Role;

/** A stranger's bad work at every extension point. As an engine and an importer it fails only when asked to. */
public class FaultyExtension implements Engine, Importer, Exporter, RuleSet {
    /** How the engine fails. */
    enum Fault {
        NONE,
        THROW,
        ASSERT,
        RECURSE,
        LINK,
        NULL,
        NAN_POINT,
        NAN_RESIDUAL,
        THROW_LATER
    }

    private static final Option<Fault> FAULT = Option.choice("fault", Fault.NONE, "How to fail");

    @Override
    public List<Option<?>> options() {
        return List.of(FAULT);
    }

    @Override
    public Optional<String> objection(Task task) {
        return task.options().get(FAULT) == Fault.NONE ? Optional.of("No fault is wanted.") : Optional.empty();
    }

    @Override
    public Result compute(Task task, IProgressMonitor monitor) {
        Result.Builder result = Result.builder();
        switch (task.options().get(FAULT)) {
            case THROW -> throw new IllegalStateException("out of order");
            case ASSERT -> throw new AssertionError("out of order");
            case LINK -> throw new NoClassDefFoundError("Library");
            case RECURSE -> compute(task, monitor);
            case NAN_POINT -> PointResult.builder("P").position(Role.NEW, new PlaneVector(Double.NaN, 0));
            case NAN_RESIDUAL ->
                ObservationResult.builder(task.observations().get(0), Component.VALUE)
                        .residual(Double.NaN);
            case NULL -> {
                return null;
            }
            default -> {
                task.points()
                        .forEach((name, point) -> result.add(PointResult.builder(name)
                                .position(Role.NEW, new PlaneVector(point.getNorth(), point.getEast()))
                                .build()));
                result.propagation(gradient -> {
                    throw new IllegalStateException("out of order");
                });
            }
        }
        return result.build(Summary.of(1, 1, 0));
    }

    @Override
    public boolean recognises(Source source) {
        return source.head().startsWith("faulty");
    }

    @Override
    public Contents read(Source source, Options options, IProgressMonitor monitor) {
        throw new AssertionError("out of order");
    }

    @Override
    public Needs needs() {
        return Needs.RESULT;
    }

    @Override
    public List<Finding> write(Contents contents, Options options, OutputStream out, IProgressMonitor monitor)
            throws IOException {
        out.write(new byte[100_000]);
        throw new IllegalStateException("out of order");
    }

    @Override
    public String edition() {
        return "Faulty rules";
    }

    @Override
    public List<Verdict> test(Network network, Result result, List<ParcelArea> parcels, IProgressMonitor monitor) {
        throw new IllegalStateException("out of order");
    }
}
