package org.nonius.engine;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;
import org.nonius.model.network.Angle;
import org.nonius.model.network.Direction;
import org.nonius.model.network.Distance;
import org.nonius.model.network.Network;
import org.nonius.model.network.Role;
import org.nonius.model.network.SlopeDistance;
import org.nonius.model.query.Notation;

/** Every installed engine on one network, side by side. */
public final class Comparison {
    /** What one engine made of the network: a result, or else the reason for none. */
    public record Entry(String engine, Optional<Result> result, String reason) {}

    private final List<Entry> entries;

    private Comparison(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /**
     * Runs the engines. Each takes those of the overrides that it knows.
     *
     * @throws OptionException if none knows a key, or a value cannot be read
     */
    public static Comparison of(Network network, Map<String, String> overrides, IProgressMonitor monitor)
            throws OptionException {
        List<Extension<Engine>> engines = Engines.all();
        Map<String, Option<?>> known = new LinkedHashMap<>();
        engines.forEach(engine -> Engines.optionsOf(engine).forEach(option -> known.putIfAbsent(option.key(), option)));
        Options.parse(List.copyOf(known.values()), overrides);
        SubMonitor progress = SubMonitor.convert(monitor, "Comparing engines", engines.size());
        List<Entry> entries = new ArrayList<>();
        for (Extension<Engine> engine : engines) {
            Map<String, String> own = new HashMap<>(overrides);
            own.keySet()
                    .retainAll(
                            Engines.optionsOf(engine).stream().map(Option::key).toList());
            try {
                entries.add(
                        new Entry(engine.id(), Optional.of(Engines.run(engine, network, own, progress.split(1))), ""));
            } catch (ComputationException nothing) {
                List<Finding> errors = nothing.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .toList();
                entries.add(new Entry(
                        engine.id(),
                        Optional.empty(),
                        errors.isEmpty()
                                ? nothing.getMessage()
                                : errors.get(errors.size() - 1).message()));
            }
        }
        return new Comparison(entries);
    }

    /** The default engine first. */
    public List<Entry> entries() {
        return entries;
    }

    /** A row for each engine that applies, and a note for each reason why others do not. */
    public Sheet sheet(Notation notation) {
        Sheet.Builder sheet = Sheet.builder("Engines compared")
                .column("Engine")
                .column("Points", Quantity.NUMBER, 0)
                .column("Largest shift", Quantity.SMALL_LENGTH, 1)
                .column("at")
                .column("Largest angle change", Quantity.SMALL_ANGLE, 1)
                .column("at")
                .column("Largest side change", Quantity.SMALL_LENGTH, 1)
                .column("at");
        Map<String, PointResult> reference = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.engine().equals(Engines.DEFAULT))
                .flatMap(entry -> entry.result().stream())
                .forEach(result -> result.points().forEach(point -> reference.put(point.name(), point)));
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Entry entry : entries) {
            entry.result()
                    .ifPresentOrElse(
                            result -> {
                                List<PointResult> computed = result.points().stream()
                                        .filter(point -> point.planRole() != Role.FIXED && point.planRole() != Role.NONE
                                                || point.heightRole() != Role.FIXED && point.heightRole() != Role.NONE)
                                        .toList();
                                sheet.row().text(entry.engine()).number(computed.size());
                                addLargest(
                                        sheet,
                                        entry.engine().equals(Engines.DEFAULT)
                                                ? Map.of()
                                                : shifts(computed, reference));
                                addLargest(sheet, angleChanges(result));
                                addLargest(sheet, sideChanges(result));
                            },
                            () -> byReason.computeIfAbsent(entry.reason(), reason -> new ArrayList<>())
                                    .add(entry.engine()));
        }
        sheet.note("A shift is measured from the " + Engines.DEFAULT
                + " position. A change is what the engine did to a measurement that it used.");
        byReason.forEach((reason, names) -> sheet.note("Not " + String.join(", ", names) + ": " + reason));
        return sheet.build();
    }

    private static void addLargest(Sheet.Builder sheet, Map<String, Double> sizes) {
        sizes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresentOrElse(
                        largest -> sheet.number(largest.getValue()).text(largest.getKey()), () -> sheet.blank(2));
    }

    private static Map<String, Double> shifts(List<PointResult> points, Map<String, PointResult> reference) {
        Map<String, Double> shifts = new LinkedHashMap<>();
        for (PointResult point : points) {
            Optional.ofNullable(reference.get(point.name()))
                    .flatMap(PointResult::position)
                    .flatMap(expected -> point.position().map(expected::distanceTo))
                    .ifPresent(shift -> shifts.put(point.name(), shift));
        }
        return shifts;
    }

    /** By station. In a direction set it is the angle between the two directions whose residuals differ most. */
    private static Map<String, Double> angleChanges(Result result) {
        Map<String, Double> changes = new LinkedHashMap<>();
        Map<List<Object>, DoubleSummaryStatistics> sets = new HashMap<>();
        for (ObservationResult observation : result.observations()) {
            observation.residual().ifPresent(residual -> {
                if (observation.observation() instanceof Angle) {
                    changes.merge(observation.from(), Math.abs(residual), Math::max);
                } else if (observation.observation() instanceof Direction direction) {
                    DoubleSummaryStatistics set = sets.computeIfAbsent(
                            List.of(direction.eContainer(), observation.from()), key -> new DoubleSummaryStatistics());
                    set.accept(residual);
                    changes.merge(observation.from(), set.getMax() - set.getMin(), Math::max);
                }
            });
        }
        return changes;
    }

    private static Map<String, Double> sideChanges(Result result) {
        Map<String, Double> changes = new LinkedHashMap<>();
        for (ObservationResult observation : result.observations()) {
            if (observation.observation() instanceof Distance || observation.observation() instanceof SlopeDistance) {
                observation
                        .residual()
                        .ifPresent(residual -> changes.merge(
                                observation.from() + "→" + observation.to().orElse(""), Math.abs(residual), Math::max));
            }
        }
        return changes;
    }
}
