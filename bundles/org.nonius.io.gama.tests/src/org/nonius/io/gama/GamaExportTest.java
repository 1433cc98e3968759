package org.nonius.io.gama;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonius.engine.result.Result;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.Axes;
import org.nonius.io.Contents;
import org.nonius.io.Formats;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Writing gama-local XML and reading it back. */
class GamaExportTest {
    @TempDir
    private Path folder;

    private final Survey survey = Survey.noisy(1)
            .fixed("A", 0, 0, 10)
            .fixed("<b>&\"ü", 30, 300, 25)
            .unknown("P", 200, 100, 18)
            .unknown("Q", 150, 260, 4)
            .directions("A", "<b>&\"ü", "P", "Q")
            .slopes("P", "A", "Q")
            .zeniths("P", "A", "Q")
            .angle("Q", "P", "A")
            .bearing("P", "Q")
            .distances("Q", "<b>&\"ü")
            .level("A", "Q")
            .vector("A", "P");

    private List<Finding> write(Network network) throws Exception {
        return Formats.write(
                Formats.exporter("gama"),
                Contents.of(network),
                Map.of(),
                folder.resolve("out.gkf"),
                new NullProgressMonitor());
    }

    private Network readBack() throws Exception {
        return Formats.read(folder.resolve("out.gkf"), new NullProgressMonitor())
                .network()
                .orElseThrow();
    }

    static Stream<Arguments> conventions() {
        return Arrays.stream(Axes.values())
                .flatMap(axes -> Stream.of(
                        Arguments.of(axes, AngleUnit.GON, false),
                        Arguments.of(axes, AngleUnit.DMS, true),
                        Arguments.of(axes, AngleUnit.DEGREE, false)));
    }

    @ParameterizedTest
    @MethodSource("conventions")
    void axesAndAngleUnitsDoNotChangeTheSolution(Axes axes, AngleUnit unit, boolean counterclockwise) throws Exception {
        survey.point("A").setPlanRole(Role.WEIGHTED);
        survey.point("A").setSigmaNorth(0.004);
        survey.point("A").setSigmaEast(0.002);
        Result expected = Run.leastSquares(survey.network());
        survey.network().setAxes(axes);
        survey.network().setAngleUnit(unit);
        survey.network().setCounterclockwise(counterclockwise);
        assertEquals(List.of(), write(survey.network()));
        Result actual = Run.leastSquares(readBack());
        assertEquals(axes, readBack().getAxes());
        assertEquals(expected.figure("pvv").orElseThrow(), actual.figure("pvv").orElseThrow(), 1e-6);
        for (String name : List.of("A", "P", "Q")) {
            assertEquals(0, Run.position(expected, name).distanceTo(Run.position(actual, name)), 1e-8);
            assertEquals(
                    expected.point(name)
                            .orElseThrow()
                            .covariance()
                            .orElseThrow()
                            .northEast(),
                    actual.point(name).orElseThrow().covariance().orElseThrow().northEast(),
                    1e-12);
        }
    }

    @Test
    void aDisabledDirectionIsAWarningAndAComment() throws Exception {
        Observation direction = Observations.all(survey.network()).get(1);
        direction.setDisabled(true);
        direction.setReason("fog --> <x/>");
        Run.assertFinding(write(survey.network()), "not-exported", "Direction A→P", "disabled");
        assertTrue(Files.readString(folder.resolve("out.gkf")).contains("<!-- disabled (fog"));
        assertEquals(
                Observations.all(survey.network()).size() - 1,
                Observations.all(readBack()).size());
    }

    @Test
    void whatElseIsLostIsListed() throws Exception {
        survey.network().setCoordinateSystem("EPSG:31256");
        survey.network().getParcels().add(NetworkFactory.eINSTANCE.createParcel());
        Run.assertFinding(write(survey.network()), "not-exported", "the coordinate system and parcels");
    }
}
