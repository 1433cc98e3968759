package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.nonius.testing.Checkout;

/** The networks of GNU Gama's test suite against Gama's own results, also after a trip through both file formats. */
class ReferenceTest {
    private static final double COORDINATE_TOLERANCE = 1e-4;
    private static final double RELATIVE_TOLERANCE = 0.005;

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> agreesWithGama() throws IOException {
        List<Path> networks = Checkout.list(Checkout.shared("reference/gama"), ".gkf");
        assertTrue(networks.size() >= 60);
        return networks.stream()
                .map(network -> DynamicTest.dynamicTest(network.getFileName().toString(), () -> {
                    Path expected = Path.of(network.toString().replaceFirst("\\.gkf$", ".expected.json"));
                    JsonObject wanted =
                            JsonParser.parseString(Files.readString(expected)).getAsJsonObject();
                    compare(wanted, Call.adjusted(network));
                    assertEquals(
                            0,
                            Call.of("convert", network, folder.resolve("a.network"))
                                    .exit());
                    assertEquals(
                            0,
                            Call.of("convert", folder.resolve("a.network"), folder.resolve("b.gkf"))
                                    .exit());
                    compare(wanted, Call.adjusted(folder.resolve("b.gkf")));
                }));
    }

    private static void compare(JsonObject expected, JsonObject actual) {
        expected.getAsJsonObject("summary")
                .asMap()
                .forEach((key, value) -> assertEquals(
                        value.getAsDouble(),
                        actual.getAsJsonObject("summary").get(key).getAsDouble(),
                        key.equals("redundancy") ? 0 : RELATIVE_TOLERANCE * value.getAsDouble() + 1e-3,
                        key));
        Map<String, JsonObject> points = Call.points(actual);
        Call.points(expected).forEach((id, point) -> {
            for (String key : point.keySet()) {
                if (!key.equals("id")) {
                    double value = point.get(key).getAsDouble();
                    assertEquals(
                            value,
                            points.get(id).get(key).getAsDouble(),
                            key.startsWith("s") ? RELATIVE_TOLERANCE * value + 1e-5 : COORDINATE_TOLERANCE,
                            id + "." + key);
                }
            }
        });
    }
}
