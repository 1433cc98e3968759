package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nonius.engine.result.Result;
import org.nonius.geometry.AngleAccuracy;
import org.nonius.io.Contents;
import org.nonius.model.fieldbook.Correction;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.network.Network;
import org.nonius.model.storage.ModelFiles;
import org.nonius.testing.Checkout;
import org.nonius.testing.Survey;

class ReductionTest extends Typed {
    @Test
    void curvatureAndRefractionLiftAFarTarget() throws IOException {
        JsonObject json = Call.adjusted(
                file("job.rw5", "MO,AD0,UN1,AU1\nOC,OP1,N 0,E 0,EL200\nLS,HI1.6,HR2\nSS,OP1,FP2,AZ0,ZE100,SD1000\n"));

        // 0.87 km² over twice 6379 km is 68.2 mm.
        assertPoint(json, "2", 1e-4, 1000, 0, 199.6682);
    }

    @Test
    void scaleAndHeightFollowFromTheCoordinateSystem() throws IOException {
        Path job = file("job.rw5", "MO,AD0,UN1,AU1\nOC,OP1,N 5300000,E 500000,EL637.9\nSS,OP1,FP2,AZ0,HD1000\n");

        // UTM has 0.9996 on its central meridian, and the height is a ten-thousandth of the radius.
        assertPoint(Call.adjusted(job, "--set", "system=EPSG:25833"), "2", 1e-4, 5_300_000 + 999.6 / 1.0001, 500_000);
    }

    @Test
    void weatherIsAppliedOnlyWhereTheInstrumentDidNot() throws Exception {
        Contents contents = read(file("job.csv", "Station,Target,Hz [gon],HD\nS,A,0,1000\nS,B,100,1000\n"));
        Station station = contents.fieldBook().orElseThrow().getStations().get(0);
        station.setTemperature(22.0);
        station.setPressure(1013.25);
        station.getRounds().get(0).getReadings().get(1).getApplied().add(Correction.ATMOSPHERE);

        Result result = evaluated(contents, Map.of());
        // The rule of thumb is 1 ppm for each degree above 12 °C.
        assertEquals(0.010, row(result, "Reduction of distances", "S", "A")[2], 5e-4);
        assertEquals(0, row(result, "Reduction of distances", "S", "B")[2]);
    }

    @Test
    void roundsGiveTheirStandardDeviation() throws Exception {
        Contents contents = read(file("job.csv", """
                Station,Target,Hz [gon],V [gon],SD
                S,A,0,100,50
                S,B,50.001,100,50
                S,B,250.001,300,50
                S,A,200,300,50
                S,A,100,100,50
                S,B,149.999,100,50
                S,B,349.999,300,50
                S,A,300,300,50
                """));

        // Four residuals of 5 cc, with one degree of freedom.
        assertArrayEquals(
                new double[] {2, 50 * Survey.GON, 10 * Survey.CC, 7.0711 * Survey.CC},
                row(evaluated(contents, Map.of()), "Means of rounds", "S", "B"),
                1e-9);
    }

    @Test
    void repetitionAngleCountsItsFullTurns() throws Exception {
        Contents contents =
                read(file("job.csv", "Station,Target,Hz [gon],HD\nS,A,10,50\nS,B,160.01,50\nS,B,210.004,\n"));
        contents.fieldBook()
                .orElseThrow()
                .getStations()
                .get(0)
                .getRounds()
                .get(0)
                .getReadings()
                .get(2)
                .setRepetitions(4);

        double[] row = row(evaluated(contents, Map.of()), "Repetition angles", "S");
        assertEquals(150.001, row[2] / Survey.GON, 1e-9);
        assertEquals(new AngleAccuracy(6, 20).byRepetition(4), row[3] / Survey.CC, 1e-9);
    }

    @Test
    void helmertTakesUpTheScaleOfTheControl() throws IOException {
        Network network = Survey.exact()
                .fixed("A", 0, 0)
                .fixed("B", 100, 0)
                .fixed("C", 0, 100)
                .unknown("P", 50, 50)
                .polar("P", "A", "B", "C")
                .store("B", 100.02, 0)
                .store("C", 0, 100.02)
                .network();
        ModelFiles.save(network, folder.resolve("job.network"));

        JsonObject json = checked(1, folder.resolve("job.network"), "--set", "helmert=on", "--rules", "vermv");
        assertPoint(json, "P", 1e-6, 50.01, 50.01);
        assertEquals(200, json.getAsJsonObject("summary").get("helmertPpm").getAsDouble(), 1e-3);
        assertEquals(
                "Helmert scale in ppm",
                Call.list(json, "verdicts").get(0).get("test").getAsString());
    }

    @Test
    void exampleProjectGivesThePointsThatItWasMadeFrom() {
        JsonObject json = checked(0, Checkout.file("examples/muehlbach/muehlbach.network"));

        assertPoint(json, "S1", 0.003, 338208.254, -31440.607, 403.9);
        assertPoint(json, "3016", 0.004, 338204.664, -31368.838, 404.6);
        assertFinding(json, "15 pass, 0 fail, 0 not testable");
    }
}
