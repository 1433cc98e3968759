package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line within this process. */
record Call(int exit, String out, String err) {
    static Call of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = NoniusCommand.run(
                new Console(out, err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Call(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The JSON of a run that must succeed. */
    static JsonObject adjusted(Path file, Object... more) {
        Call call = of(Stream.concat(Stream.of("adjust", file, "--json", "-"), Arrays.stream(more))
                .toArray());
        assertEquals(0, call.exit, call.err);
        return JsonParser.parseString(call.out).getAsJsonObject();
    }

    static List<JsonObject> list(JsonObject json, String member) {
        return json.getAsJsonArray(member).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    static Map<String, JsonObject> points(JsonObject json) {
        return list(json, "points").stream()
                .collect(Collectors.toMap(point -> point.get("id").getAsString(), point -> point));
    }

    void assertFails(int expectedExit, String... phrases) {
        assertEquals(expectedExit, exit, err);
        assertEquals("", out);
        assertFalse(err.contains("\tat "), err);
        for (String phrase : phrases) {
            assertTrue(err.contains(phrase), err);
        }
    }
}
