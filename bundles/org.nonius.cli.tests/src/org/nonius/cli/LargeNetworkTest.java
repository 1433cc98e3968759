package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.testing.Checkout;

/** A generated network of 10,000 points, in the 1 GB heap that all tests run with. */
class LargeNetworkTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--seed=1", "--no-approx"})
    void adjustsToTheTruthWithAllStatistics(String flag) throws Exception {
        Path truth = folder.resolve("truth.csv");
        Path network = Checkout.generate(folder.resolve("large.gkf"), 10_000, flag, "--truth", truth.toString());
        JsonObject result = Call.adjusted(network);
        JsonObject summary = result.getAsJsonObject("summary");
        assertEquals(1, summary.get("sigmaRatio").getAsDouble(), 0.02);
        assertEquals(
                summary.get("redundancy").getAsInt(),
                Call.list(result, "observations").stream()
                        .mapToDouble(
                                observation -> observation.get("redundancy").getAsDouble())
                        .sum(),
                1e-6);
        Map<String, JsonObject> points = Call.points(result);
        List<String[]> newPoints = Files.readAllLines(truth).stream()
                .map(line -> line.split(","))
                .filter(row -> row[3].equals("0"))
                .toList();
        assertEquals(9800, newPoints.size());
        for (String[] row : newPoints) {
            JsonObject point = points.get(row[0]);
            assertEquals(
                    Double.parseDouble(row[1]),
                    point.get("x").getAsDouble(),
                    5 * point.get("sx").getAsDouble());
            assertEquals(
                    Double.parseDouble(row[2]),
                    point.get("y").getAsDouble(),
                    5 * point.get("sy").getAsDouble());
        }
    }
}
