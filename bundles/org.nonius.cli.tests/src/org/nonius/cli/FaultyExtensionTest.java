package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.testing.Checkout;

/** A faulty extension is named with its bundle, and the rest keeps working. */
class FaultyExtensionTest extends Typed {
    private static final Path VILLAGE = Checkout.file("examples/village.gkf");
    private static final String BUNDLE = "from the bundle org.nonius.cli";

    @ParameterizedTest
    @ValueSource(strings = {"throw", "assert", "recurse", "link", "null", "nan-point", "nan-residual"})
    void anEngine(String fault) {
        Call.of("adjust", VILLAGE, "--engine", "faulty", "--set", "fault=" + fault)
                .assertFails(3, BUNDLE);

        Call compared = Call.of("compare", VILLAGE, "--set", "fault=" + fault);
        assertEquals(0, compared.exit(), compared.err());
        assertTrue(compared.out().contains("\nleast-squares "), compared.out());
        assertTrue(compared.out().replaceAll("\\s+", " ").contains(BUNDLE), compared.out());
    }

    @Test
    void anEngineThatFailsOnlyWhenAreasAreComputed() throws IOException {
        Path parcel = file("parcel.network", """
                <n:Network xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:n="urn:nonius:network:1">
                <points name="A" north="0" east="0" planRole="fixed"/>
                <points name="B" north="30" east="0" planRole="fixed"/>
                <points name="C" north="0" east="40" planRole="new"/>
                <groups><observations xsi:type="n:Distance" from="A" to="C" value="40"/></groups>
                <parcels name="1"><rings><corners point="A"/><corners point="B"/><corners point="C"/></rings></parcels>
                </n:Network>""");
        assertFinding(Call.adjusted(parcel, "--engine", "faulty", "--set", "fault=throw-later"), BUNDLE);
    }

    @Test
    void anImporter() throws IOException {
        Call.of("adjust", file("job.txt", "faulty")).assertFails(2, "job.txt", BUNDLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"faulty", "absent"})
    void anExporterLeavesAllOutputsAsTheyWere(String ending) throws IOException {
        Path json = file("result.json", "old");
        Path report = file("report." + ending, "old");

        Call.of("adjust", VILLAGE, "--json", json, "--report", report).assertFails(2, BUNDLE);

        assertEquals("oldold", Files.readString(json) + Files.readString(report));
        assertEquals(3, Checkout.list(folder, "").size());
        assertEquals(0, Call.of("formats").exit());
    }

    @Test
    void aRuleSetPassesNothingAndKeepsTheCoordinates() {
        JsonObject json = checked(1, VILLAGE, "--rules", "faulty");
        assertFinding(json, BUNDLE);
        assertEquals(Call.adjusted(VILLAGE).get("points"), json.get("points"));
    }
}
