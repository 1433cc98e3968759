package org.nonius.engine.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.LengthUnit;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Severity;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Observations;

/**
 * What Nonius expects of an engine. Extend it in a JUnit 5 plug-in test, and name the engine and a network for it. The
 * built-in engines pass the same tests.
 */
public abstract class EngineContract {
    /** In metres. */
    private static final double TOLERANCE = 1e-4;
    /** So many observations are tried one by one. */
    private static final int TRIED = 40;

    /** The id under which the engine is registered. */
    protected abstract String engineId();

    /** A small network that the engine adjusts, new on each call. */
    protected abstract Network network();

    /** Option texts for every run. */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** Users type the id and the keys, and read the rest. */
    @Test
    public final void describesItselfAndItsOptions() throws OptionException {
        Extension<Engine> engine = Engines.get(engineId());
        assertTrue(engine.id().matches("[a-z0-9]+(-[a-z0-9]+)*"), "the id is lower case with hyphens");
        assertFalse(engine.name().isBlank(), "it has a name");
        List<Option<?>> declared = engine.call(Engine::options);
        assertEquals(
                declared.size(), declared.stream().map(Option::key).distinct().count(), "each key stands once");
        Options defaults = Options.parse(declared, Map.of());
        for (Option<?> option : declared) {
            assertFalse(option.help().isBlank(), option.key() + " has help");
            assertNotNull(defaults.get(option));
        }
    }

    /** Measurements are evidence. */
    @Test
    public final void leavesTheNetworkAsItIs() throws OptionException, ComputationException {
        Network network = network();
        Network before = EcoreUtil.copy(network);
        run(network);
        assertTrue(EcoreUtil.equals(before, network), "the network is unchanged");
    }

    /** A result can be recomputed to the last bit. */
    @Test
    public final void givesTheSameResultAgain() throws OptionException, ComputationException {
        Map<String, List<Double>> first = coordinates(run(network()), 0);
        assertFalse(first.isEmpty(), "it computes some point");
        assertEquals(first, coordinates(run(network()), 0));
    }

    /** It reports only points of the network, and leaves the control where it is. */
    @Test
    public final void holdsTheFixedPoints() throws OptionException, ComputationException {
        Network network = network();
        Map<String, Point> points = new HashMap<>();
        network.getPoints().forEach(point -> points.put(point.getName(), point));
        for (PointResult result : run(network).points()) {
            Point point = points.get(result.name());
            assertNotNull(point, result.name() + " is in the network");
            if (point.getPlanRole() == Role.FIXED && result.position().isPresent()) {
                assertEquals(
                        new PlaneVector(point.getNorth(), point.getEast()),
                        result.position().get(),
                        result.name());
            }
        }
    }

    /** Coordinates of a national grid cost no tenth of a millimetre. */
    @Test
    public final void doesNotDependOnTheOrigin() throws OptionException, ComputationException {
        double shift = 5_000_000;
        Network moved = network();
        for (Point point : moved.getPoints()) {
            if (point.getNorth() != null && point.getEast() != null) {
                point.setNorth(point.getNorth() + shift);
                point.setEast(point.getEast() + shift);
            }
        }
        assertClose(coordinates(run(network()), 0), coordinates(run(moved), shift));
    }

    /** Units say how values are shown; inside they are metres and radians. */
    @Test
    public final void doesNotDependOnTheUnitsShown() throws OptionException, ComputationException {
        Network other = network();
        other.setAngleUnit(other.getAngleUnit() == AngleUnit.GON ? AngleUnit.DMS : AngleUnit.GON);
        other.setLengthUnit(LengthUnit.US_FOOT);
        assertClose(coordinates(run(network()), 0), coordinates(run(other), 0));
    }

    /** Without any one observation it computes or refuses, and the disabled value has no effect. */
    @Test
    public final void usesNoDisabledObservation() throws OptionException {
        for (int index = 0; index < Math.min(TRIED, Observations.all(network()).size()); index++) {
            Network network = network();
            Observation observation = Observations.all(network).get(index);
            observation.setDisabled(true);
            Map<String, List<Double>> without = coordinatesOrRefusal(network);
            setValue(observation, 1.0);
            assertEquals(without, coordinatesOrRefusal(network), "without " + Labels.subject(observation));
        }
    }

    /** An observation that is only planned has no value. */
    @Test
    public final void survivesAnObservationWithoutAValue() throws OptionException {
        for (int index = 0; index < Math.min(TRIED, Observations.all(network()).size()); index++) {
            Network network = network();
            setValue(Observations.all(network).get(index), null);
            coordinatesOrRefusal(network);
        }
    }

    /** The workbench asks every engine about a network that the user has only just begun. */
    @Test
    public final void refusesAnEmptyNetwork() throws OptionException {
        assertEquals(Map.of(), coordinatesOrRefusal(NetworkFactory.eINSTANCE.createNetwork()));
    }

    /** A quick engine may finish all the same, but none returns a part. */
    @Test
    public final void stopsOrFinishesWhenCancelled() throws OptionException, ComputationException {
        Map<String, List<Double>> whole = coordinates(run(network()), 0);
        IProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        Result result;
        try {
            result = Engines.run(Engines.get(engineId()), network(), options(), monitor);
        } catch (OperationCanceledException stopped) {
            return;
        }
        assertEquals(whole, coordinates(result, 0));
    }

    private Result run(Network network) throws OptionException, ComputationException {
        return Engines.run(Engines.get(engineId()), network, options(), new NullProgressMonitor());
    }

    /** Empty for a refusal, which must give a reason and must not be a crash. */
    private Map<String, List<Double>> coordinatesOrRefusal(Network network) throws OptionException {
        try {
            return coordinates(run(network), 0);
        } catch (ComputationException refused) {
            if (refused.findings().stream().anyMatch(finding -> finding.code().equals("engine-failed"))) {
                throw new AssertionError(refused.getMessage(), refused);
            }
            assertTrue(
                    refused.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR),
                    "a refusal holds an error that says why");
            return Map.of();
        }
    }

    private static Map<String, List<Double>> coordinates(Result result, double shift) {
        Map<String, List<Double>> all = new TreeMap<>();
        for (PointResult point : result.points()) {
            List<Double> values = new ArrayList<>();
            point.position()
                    .ifPresent(position -> values.addAll(List.of(position.north() - shift, position.east() - shift)));
            point.height().ifPresent(values::add);
            assertNull(all.put(point.name(), values), point.name() + " stands once");
        }
        return all;
    }

    private static void assertClose(Map<String, List<Double>> expected, Map<String, List<Double>> actual) {
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((name, values) -> {
            for (int axis = 0; axis < values.size(); axis++) {
                assertEquals(values.get(axis), actual.get(name).get(axis), TOLERANCE, name);
            }
        });
    }

    private static void setValue(Observation observation, @Nullable Double value) {
        if (observation instanceof AngularObservation angle) {
            angle.setValue(value);
        } else if (observation instanceof LinearObservation length) {
            length.setValue(value);
        }
    }
}
