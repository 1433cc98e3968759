package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.cadastre.ParcelArea;
import org.nonius.io.Contents;
import org.nonius.io.Pipeline;
import org.nonius.model.network.Corner;
import org.nonius.model.network.Distance;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Parcel;
import org.nonius.model.network.Ring;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.ModelFiles;
import org.nonius.testing.Checkout;
import org.nonius.testing.Survey;

class ParcelTest extends Typed {
    private final Survey square =
            Survey.exact().fixed("A", 0, 0).fixed("B", 40, 0).fixed("C", 40, 40).fixed("D", 0, 40);

    @ParameterizedTest
    @CsvSource({"A:25 B C D, 1879.560", "A:-25 B C D, 1320.440", "B:-25 A D C, 1879.560", "B:25 A D C, 1320.440"})
    void arcBulgesItsWayInEitherOrder(String corners, double area) throws IOException {
        JsonObject parcel =
                Call.list(checked(0, saved(square, corners)), "parcels").get(0);

        assertEquals(area, parcel.get("area").getAsDouble(), 5e-4);
        assertEquals(120 + 46.365, parcel.get("perimeter").getAsDouble(), 5e-4);
    }

    @ParameterizedTest
    @CsvSource({"A:19 B C D, cannot span", "A C B D, crosses itself", "A B Z, no position is known for Z"})
    void impossibleParcelHasNoArea(String corners, String reason) throws IOException {
        JsonObject json = checked(1, saved(square, corners));

        assertFalse(json.has("parcels"));
        assertFinding(json, reason);
    }

    @Test
    void gridAndGroundAreTold() throws IOException {
        Path file = saved(
                Survey.exact()
                        .fixed("A", 0, 0)
                        .fixed("B", 100, 0)
                        .fixed("C", 100, 100)
                        .fixed("D", 0, 100),
                "A B C D");

        JsonObject parcel = Call.list(checked(0, file, "--set", "reduce.scale=0.9996"), "parcels")
                .get(0);
        assertEquals(10000, parcel.get("area").getAsDouble(), 1e-9);
        assertEquals(10008.005, parcel.get("groundArea").getAsDouble(), 5e-4);
    }

    @Test
    void holeIsTakenOffAndIsNoGap() throws IOException {
        JsonObject json =
                checked(0, saved(square.fixed("E", 10, 10).fixed("F", 20, 10).fixed("G", 10, 20), "A B C D; E F G"));

        assertEquals(1550, Call.list(json, "parcels").get(0).get("area").getAsDouble(), 1e-9);
        assertFalse(json.get("findings").toString().contains("gap"));
    }

    @ParameterizedTest
    @CsvSource({"21, overlap by 40.000", "19, gap of 40.000"})
    void neighboursThatDoNotMeetAreNamed(double east, String phrase) throws IOException {
        square.fixed("M", 0, 20).fixed("N", 40, 20).fixed("P", 20, east).fixed("Q", 20, 40 - east);

        assertFinding(checked(0, saved(square, "A B N P M", "M Q N C D")), phrase);
    }

    /** The reference is the scatter of areas over many noisy surveys, whose corners are strongly correlated. */
    @Test
    void sigmaOfAnAreaMatchesItsScatter() throws Exception {
        int runs = 400;
        double squares = 0;
        double predicted = 0;
        for (int seed = 0; seed < runs; seed++) {
            Survey survey = Survey.noisy(seed)
                    .fixed("K", -300, 0)
                    .fixed("L", -300, 30)
                    .unknown("S", -10, 15)
                    .unknown("A", 0, 0)
                    .unknown("B", 40, 0)
                    .unknown("C", 40, 40)
                    .unknown("D", 0, 40);
            add(survey.polar("S", "K", "L", "A", "B", "C", "D").network(), "A:25 B C D");
            ParcelArea area = new Pipeline(Contents.of(survey.network()), folder, Map.of("accuracy", "apriori"))
                    .evaluate(new NullProgressMonitor())
                    .assessment()
                    .orElseThrow()
                    .parcels()
                    .get(0);
            squares += Math.pow(area.grid() - 1879.5595, 2);
            predicted = area.sigma().orElseThrow();
        }

        // Three standard errors of a standard deviation from so many runs.
        assertEquals(1, Math.sqrt(squares / runs) / predicted, 3 / Math.sqrt(2 * runs));
    }

    @Test
    void blockSharesItsDifferenceByArea() throws Exception {
        square.fixed("M", 0, 10).fixed("N", 40, 10);
        Stream.of("A B N M", "M N C D")
                .forEach(corners -> add(square.network(), corners).setBlock("7"));
        square.network().getParcels().get(0).setRegisteredArea(1608.0);

        assertArrayEquals(
                new double[] {1200, 6, 1206},
                row(evaluated(Contents.of(square.network()), Map.of()), "Blocks", "7", "2"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "100, m, 0, pass, 0.025",
        "50, m, 1, fail, 0.0225",
        "328.084, ft, 0, pass, 0.025",
        "164.042, ft, 1, fail, 0.0225"
    })
    void altaTestsTheRelativeEllipse(double apart, String unit, int exit, String outcome, double limit)
            throws IOException {
        Path corners = file("corners.csv", "P,N,E,sN [mm],sE [mm]\nA,0,0,7,7\nB,0," + apart + ",7,7\n");

        JsonObject verdict = Call.list(
                        checked(exit, corners, "--rules", "alta", "--set", "lengths=" + unit), "verdicts")
                .get(0);
        assertEquals(outcome, verdict.get("verdict").getAsString());
        assertEquals(0.0242, verdict.get("value").getAsDouble(), 5e-5);
        assertEquals(limit, verdict.get("limit").getAsDouble(), 1e-7);
    }

    @Test
    void levelledPointIsNotTestableInThePlan() throws IOException {
        Path limits = file("own.rules", "edition = Ours\npoint.accuracy = 5cm\n");

        List<JsonObject> verdicts =
                Call.list(checked(0, Checkout.file("examples/levelling.network"), "--rules", limits), "verdicts");
        assertEquals(
                Set.of("not-testable"),
                verdicts.stream()
                        .map(verdict -> verdict.get("verdict").getAsString())
                        .collect(Collectors.toSet()));
    }

    @Test
    void tapeIsTestedAgainstWhatTheOthersGive() throws IOException {
        Survey survey = Survey.exact()
                .fixed("S", 0, 0)
                .fixed("K", 300, 0)
                .unknown("A", 10, 10)
                .unknown("B", 10, 40)
                .unknown("C", 40, 10)
                .polar("S", "K", "A", "B", "C");
        survey.distances("A", "B").last(Distance.class).setValue(30.06);

        List<JsonObject> verdicts = Call.list(checked(1, saved(survey, "A B C"), "--rules", "vermv"), "verdicts");
        assertTrue(verdicts.get(0).get("value").getAsDouble() > 0.0599);
        assertTrue(verdicts.stream()
                .anyMatch(verdict -> verdict.get("subject").getAsString().equals("C")
                        && verdict.get("verdict").getAsString().equals("not-testable")));
    }

    @Test
    void candidosTraverseMissesModernLimits() {
        List<JsonObject> verdicts =
                Call.list(checked(1, Checkout.file("examples/candido.network"), "--rules", "traverse"), "verdicts");

        assertEquals(
                List.of("fail", "fail", "pass"),
                verdicts.stream()
                        .map(verdict -> verdict.get("verdict").getAsString())
                        .toList());
    }

    @Test
    void designGetsVerdictsBeforeAnythingIsMeasured() throws IOException {
        Network network = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .point("P", Role.PLANNED, 0, 5000)
                .polar("A", "B", "P")
                .network();
        Observations.all(network)
                .forEach(observation -> observation.eUnset(observation.eClass().getEStructuralFeature("value")));
        ModelFiles.save(network, folder.resolve("design.network"));

        // An angle of two directions over 5 km, and one distance.
        JsonObject verdict = Call.list(checked(1, folder.resolve("design.network"), "--rules", "vermv"), "verdicts")
                .get(0);
        assertEquals(
                Math.hypot(5000 * Math.sqrt(2) * Survey.ANGLE_SIGMA, Survey.LENGTH_SIGMA),
                verdict.get("value").getAsDouble(),
                1e-9);
    }

    @Test
    void misspeltLimitIsRefused() throws IOException {
        Call.of("check", saved(square, "A B C"), "--rules", file("own.rules", "\npoint.acuracy = 5cm"))
                .assertFails(2, "own.rules:2", "point.accuracy");
    }

    private Path saved(Survey survey, String... parcels) throws IOException {
        Stream.of(parcels).forEach(corners -> add(survey.network(), corners));
        ModelFiles.save(survey.network(), folder.resolve("job.network"));
        return folder.resolve("job.network");
    }

    /** Rings are parted by semicolons, and a radius follows its corner after a colon. */
    private static Parcel add(Network network, String rings) {
        Parcel parcel = NetworkFactory.eINSTANCE.createParcel();
        parcel.setName(Integer.toString(network.getParcels().size() + 1));
        for (String corners : rings.split("; ")) {
            Ring ring = NetworkFactory.eINSTANCE.createRing();
            for (String[] parts :
                    Stream.of(corners.split(" ")).map(word -> word.split(":")).toList()) {
                Corner corner = NetworkFactory.eINSTANCE.createCorner();
                corner.setPoint(parts[0]);
                corner.setRadius(parts.length > 1 ? Double.valueOf(parts[1]) : null);
                ring.getCorners().add(corner);
            }
            parcel.getRings().add(ring);
        }
        network.getParcels().add(parcel);
        return parcel;
    }
}
