package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.io.TempDir;
import org.nonius.engine.ComputationException;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.io.Contents;
import org.nonius.io.Formats;
import org.nonius.io.Pipeline;
import org.nonius.model.storage.InputException;

/** Files that a test writes, and what comes of them. */
abstract class Typed {
    @TempDir
    Path folder;

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The JSON of a check that must end with this exit code. */
    static JsonObject checked(int exit, Path file, Object... more) {
        Call call = Call.of(Stream.concat(Stream.of("check", file, "--json", "-"), Arrays.stream(more))
                .toArray());
        assertEquals(exit, call.exit(), call.err());
        return JsonParser.parseString(call.out()).getAsJsonObject();
    }

    static Contents read(Path file) throws InputException, OptionException {
        return Formats.read(file, new NullProgressMonitor());
    }

    /** The values are x, y and perhaps z. */
    static void assertPoint(JsonObject json, String name, double tolerance, double... expected) {
        JsonObject point = Call.points(json).get(name);
        assertNotNull(point, () -> name + " is missing: " + json.get("findings"));
        assertArrayEquals(
                expected,
                Stream.of("x", "y", "z")
                        .limit(expected.length)
                        .mapToDouble(axis -> point.get(axis).getAsDouble())
                        .toArray(),
                tolerance,
                name);
    }

    static void assertFinding(JsonObject json, String phrase) {
        assertTrue(
                Call.list(json, "findings").stream()
                        .anyMatch(
                                finding -> finding.get("message").getAsString().contains(phrase)),
                json.get("findings").toString());
    }

    /** The numbers of the first row that begins with these texts. */
    static double[] row(Result result, String title, String... start) {
        return result.sheets().stream()
                .filter(sheet -> sheet.title().equals(title))
                .flatMap(sheet -> sheet.rows().stream())
                .filter(row -> row.stream()
                        .limit(start.length)
                        .map(Sheet.Cell::text)
                        .toList()
                        .equals(List.of(start)))
                .findFirst()
                .orElseThrow()
                .stream()
                .flatMapToDouble(cell -> cell.number().stream())
                .toArray();
    }

    Result evaluated(Contents contents, Map<String, String> options) throws OptionException, ComputationException {
        return new Pipeline(contents, folder.resolve("job"), options)
                .evaluate(new NullProgressMonitor())
                .result()
                .orElseThrow();
    }
}
