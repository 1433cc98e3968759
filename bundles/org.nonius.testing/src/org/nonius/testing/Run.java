package org.nonius.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engines;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.PointResult;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;

/** Runs engines through the extension point, and looks into their results. */
public final class Run {
    private Run() {}

    /** The settings have the form KEY=VALUE. */
    public static Result engine(String id, Network network, String... settings) {
        try {
            return compute(id, network, settings);
        } catch (OptionException | ComputationException refused) {
            throw new AssertionError(refused.getMessage(), refused);
        }
    }

    public static Result leastSquares(Network network, String... settings) {
        return engine(Engines.DEFAULT, network, settings);
    }

    /** The findings of a run that must compute nothing. */
    public static List<Finding> refusal(String id, Network network, String... settings) {
        return assertThrows(ComputationException.class, () -> compute(id, network, settings))
                .findings();
    }

    /** Asserts that the first finding with this code contains all the phrases. */
    public static Finding assertFinding(List<Finding> findings, String code, String... phrases) {
        Finding found = findings.stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + code + " among " + findings));
        for (String phrase : phrases) {
            assertTrue(found.message().contains(phrase), () -> "\"" + phrase + "\" is not in " + found);
        }
        return found;
    }

    public static void assertNoFinding(Result result, String code) {
        assertEquals(
                List.of(),
                result.findings().stream()
                        .filter(finding -> finding.code().equals(code))
                        .toList());
    }

    public static PlaneVector position(Result result, String name) {
        return result.point(name)
                .flatMap(PointResult::position)
                .orElseThrow(() -> new AssertionError(name + " has no position: " + result.findings()));
    }

    public static void assertPosition(Result result, String name, double north, double east, double tolerance) {
        assertEquals(north, position(result, name).north(), tolerance, name + " north");
        assertEquals(east, position(result, name).east(), tolerance, name + " east");
    }

    /** Asserts that every point of the survey came out where it truly is. */
    public static void assertTruth(Survey survey, Result result, double tolerance) {
        for (Point point : survey.network().getPoints()) {
            String name = point.getName();
            assertPosition(
                    result, name, survey.truth(name).north(), survey.truth(name).east(), tolerance);
            if (point.getHeightRole() != Role.NONE) {
                assertEquals(
                        survey.trueHeight(name),
                        result.point(name).orElseThrow().height().orElseThrow(),
                        tolerance,
                        name + " height");
            }
        }
    }

    private static Result compute(String id, Network network, String... settings)
            throws OptionException, ComputationException {
        Map<String, String> texts = Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Engines.run(Engines.get(id), network, texts, new NullProgressMonitor());
    }

    /** The first sheet whose title begins so. */
    public static Sheet sheet(Result result, String title) {
        return result.sheets().stream()
                .filter(sheet -> sheet.title().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no sheet " + title));
    }

    /** The numbers in the first column with this heading, in SI units. */
    public static double[] column(Sheet sheet, String heading) {
        int index = sheet.columns().stream().map(Sheet.Column::heading).toList().indexOf(heading);
        return sheet.rows().stream()
                .flatMapToDouble(row -> row.get(index).number().stream())
                .toArray();
    }

    public static double figure(Sheet sheet, String key) {
        return sheet.figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The residuals of one kind of observation, divided by a unit. */
    public static double[] residuals(Result result, String kind, double unit) {
        return result.observations().stream()
                .filter(observation -> observation.kind().equals(kind))
                .flatMapToDouble(observation -> observation.residual().stream())
                .map(residual -> residual / unit)
                .toArray();
    }
}
