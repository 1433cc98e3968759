package org.nonius.ui.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.eclipse.ui.PlatformUI;
import org.nonius.engine.result.ObservationResult;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Summary;
import org.nonius.geometry.Decimals;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.query.Labels;
import org.nonius.ui.Background;
import org.nonius.ui.Simulations;
import org.nonius.ui.edit.EditSession;
import org.nonius.workspace.Computation;
import org.nonius.workspace.SurveyFiles;

/**
 * Keeps the result of an open network, and knows when it is stale. Small networks are adjusted again after each edit.
 */
public final class Adjuster {
    /** A network whose adjustment takes longer waits for the user's command. */
    private static final long QUICK_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** A computation with its results by name and by the session's own observations. */
    private record Indexed(
            Computation computation,
            Map<String, PointResult> points,
            Map<Element, List<ObservationResult>> observations) {
        static Indexed of(Computation computation) {
            Indexed indexed = new Indexed(computation, new LinkedHashMap<>(), new IdentityHashMap<>());
            computation.result().ifPresent(result -> {
                result.points().forEach(point -> indexed.points.put(point.name(), point));
                result.observations()
                        .forEach(outcome -> computation
                                .original(outcome.observation())
                                .ifPresent(original -> indexed.observations
                                        .computeIfAbsent(original, key -> new ArrayList<>(1))
                                        .add(outcome)));
            });
            return indexed;
        }
    }

    private final EditSession<Network> session;
    private final Runnable listener;
    private final Background background = new Background("Adjusting");
    private Optional<Indexed> current = Optional.empty();
    private int state = -1;
    private boolean quick = true;

    /** The listener hears of each new result, and of a cancelled run. */
    public Adjuster(EditSession<Network> session, Runnable listener) {
        this.session = session;
        this.listener = listener;
    }

    public void adjust() {
        Computation computation = new Computation(session.document(), SurveyFiles.path(session.file()));
        int startState = session.state();
        boolean small = session.document().getPoints().size() < 200;
        long started = System.nanoTime();
        background.start(monitor -> Indexed.of(computation.run(monitor)), outcome -> {
            quick = outcome.isPresent() && (small || System.nanoTime() - started < QUICK_NANOS);
            if (outcome.isPresent()) {
                current = outcome;
                state = startState;
            }
            listener.run();
        });
    }

    /** After an edit. */
    public void networkChanged() {
        background.cancel();
        if (quick && isStale()) {
            adjust();
        }
    }

    /** A linked file changed, so no state of this network matches the result any more. */
    public void linkChanged() {
        state = -1;
        networkChanged();
    }

    /** Shows a simulation of how the current result came to a point. */
    public void replay(Simulations.Entry simulation, String point) {
        result().filter(result -> !isStale())
                .ifPresentOrElse(
                        result -> simulation.replay(
                                PlatformUI.getWorkbench()
                                        .getActiveWorkbenchWindow()
                                        .getActivePage(),
                                computation().orElseThrow().network,
                                result,
                                point),
                        () -> session.complain("There is no current result. Adjust the network first."));
    }

    public void dispose() {
        background.cancel();
    }

    public boolean isRunning() {
        return background.isRunning();
    }

    /** Whether the latest result predicts instead of adjusting. */
    public boolean isDesign() {
        return computation().stream()
                .flatMap(computation -> computation.findings().stream())
                .anyMatch(finding -> finding.code().equals("design"));
    }

    public boolean isStale() {
        return state != session.state();
    }

    /** The latest, stale or not. */
    public Optional<Computation> computation() {
        return current.map(Indexed::computation);
    }

    public Optional<Result> result() {
        return computation().flatMap(Computation::result);
    }

    public Optional<PointResult> of(String point) {
        return current.map(indexed -> indexed.points().get(point));
    }

    /** Of a vector or position, the component that fits worst. */
    public Optional<ObservationResult> of(Observation observation) {
        return current.map(indexed -> indexed.observations().get(observation))
                .map(outcomes -> Collections.max(outcomes, Comparator.comparingDouble(Adjuster::testValue)));
    }

    /** |w|, or the residual in sigmas where the engine gives no redundancy numbers; zero if there is neither. */
    public static double testValue(ObservationResult outcome) {
        return Math.abs(
                outcome.redundancy().isPresent()
                        ? outcome.standardisedResidual().orElse(0)
                        : outcome.residual().orElse(0) / outcome.sigma().orElse(1));
    }

    /** Above this, a test value marks an observation as suspect. */
    public double criticalValue() {
        return result().map(result -> result.figure("criticalW").orElse(3)).orElse(3.0);
    }

    /** One line on the result, which begins with "Stale" if it is. */
    public String status() {
        String prefix = current.isPresent() && isStale() ? "Stale: the network has changed since this result. " : "";
        if (isRunning() || isStale()) {
            return prefix + (isRunning() ? "Adjusting …" : "Adjust it with F9.");
        }
        List<Finding> findings = computation().orElseThrow().findings();
        if (result().isEmpty()) {
            return findings.isEmpty()
                    ? "Add points and observations with the palette, or paste them into the tables."
                    : "Not adjusted. " + findings.get(0).message();
        }
        Summary summary = result().get().summary();
        StringJoiner parts =
                new StringJoiner("   ·   ").add(result().get().engine()).add("redundancy " + summary.redundancy());
        long aside = findings.stream()
                .filter(finding -> finding.code().equals("blunder"))
                .count();
        if (aside > 0 || isDesign()) {
            parts.add(isDesign() ? "design" : aside + " set aside");
        }
        summary.sigmaRatio().ifPresent(ratio -> parts.add("sigma ratio " + Decimals.fixed(ratio, 3)));
        summary.globalTest().ifPresent(test -> parts.add("global test " + (test.passed() ? "passed" : "failed")));
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            int count = (int) findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .count();
            if (count > 0) {
                parts.add(Labels.count(count, severity.id()));
            }
        }
        return parts.toString();
    }
}
