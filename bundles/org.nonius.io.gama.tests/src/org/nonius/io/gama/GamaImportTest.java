package org.nonius.io.gama;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.option.Sigmas;
import org.nonius.io.Contents;
import org.nonius.io.Formats;
import org.nonius.model.network.Component;
import org.nonius.model.network.Correlation;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Setting;
import org.nonius.model.network.Sight;
import org.nonius.model.network.Vector;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** What gama-local XML means, and how bad files are refused. */
class GamaImportTest {
    private static final double CC = Survey.CC;

    @TempDir
    private Path folder;

    /** The content starts in line 3. */
    private static String document(String networkAttributes, String defaults, String content) {
        return "<gama-local><network " + networkAttributes + ">\n<points-observations " + defaults + ">\n" + content
                + "\n</points-observations></network></gama-local>\n";
    }

    private Contents read(byte[] bytes) throws Exception {
        return Formats.read(Files.write(folder.resolve("job.any"), bytes), new NullProgressMonitor());
    }

    private Contents read(String text) throws Exception {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private Network network(String networkAttributes, String defaults, String content) throws Exception {
        return read(document(networkAttributes, defaults, content)).network().orElseThrow();
    }

    private static double sigma(Network network, int index) throws OptionException {
        Map<String, String> texts =
                network.getSettings().stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue));
        return new Sigmas(Options.parse(Sigmas.OPTIONS, texts))
                .uncentred(Observations.all(network).get(index), Component.VALUE);
    }

    @Test
    void aDefaultSigmaIsInSecondsForDmsAndInCcForGon() throws Exception {
        Network network = network(
                "",
                "direction-stdev='5'",
                "<obs from='A'><direction to='B' val='10'/><direction to='C' val='9-00-00'/></obs>");
        assertEquals(5 * CC, sigma(network, 0), 1e-18);
        assertEquals(Math.toRadians(5 / 3600.0), sigma(network, 1), 1e-18);
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "5 2, 13", "5 2 0.5, 9"})
    void theDistanceDefaultAddsLinearly(String terms, double millimetres) throws Exception {
        Network network =
                network("", "distance-stdev='" + terms + "'", "<obs from='A'><s-distance to='B' val='4000'/></obs>");
        assertEquals(millimetres / 1000, sigma(network, 0), 1e-15);
    }

    @Test
    void aLevelledLineTakesSigmaAprioriPerRootKilometre() throws Exception {
        assertEquals(
                0.020,
                sigma(
                        network(
                                "",
                                "",
                                "<height-differences><dh from='A' to='B' val='1' dist='4'/></height-differences>"),
                        0),
                1e-15);
    }

    @Test
    void pointsMergeAndFixWins() throws Exception {
        Contents contents = read(document(
                "axes-xy='sw'",
                "",
                "<point id='01' x='1' y='2' fix='xy'/><point id='01' z='3' adj='XYZ'/>\n"
                        + "<point id='1' x='1' y='1' adj='xy'/>\n<point id='1' x='4' y='1'/>"));
        Point first = contents.network().orElseThrow().getPoints().get(0);
        assertEquals(List.of(-1.0, -2.0, 3.0), List.of(first.getNorth(), first.getEast(), first.getHeight()));
        assertEquals(List.of(Role.FIXED, Role.DATUM), List.of(first.getPlanRole(), first.getHeightRole()));
        assertEquals(
                5,
                Run.assertFinding(contents.findings(), "conflicting-point", "Point 1 ", "line 4")
                        .location()
                        .orElseThrow()
                        .line());
    }

    @Test
    void covariancesFollowTheAxes() throws Exception {
        Network network = network(
                "axes-xy='wn'",
                "",
                "<vectors><vec from='A' to='B' dx='1' dy='2' dz='3'/><cov-mat"
                        + " dim='3' band='1'>4 3 9 0 16</cov-mat></vectors>");
        Vector vector = (Vector) Observations.all(network).get(0);
        assertEquals(
                List.of(2.0, -1.0, 0.003, 0.002),
                List.of(vector.getNorth(), vector.getEast(), vector.getSigmaNorth(), vector.getSigmaEast()));
        assertEquals(
                List.of(-0.5),
                network.getGroups().get(0).getCorrelations().stream()
                        .map(Correlation::getCoefficient)
                        .toList());
    }

    @Test
    void theInstrumentHeightIsInherited() throws Exception {
        List<Observation> all = Observations.all(network(
                "",
                "",
                "<obs from='A' from_dh='1.5'><z-angle to='B'"
                        + " val='300'/><s-distance to='B' val='9' from_dh='1.6'/></obs>"));
        assertEquals(
                List.of(1.5, 1.6),
                all.stream().map(sight -> ((Sight) sight).getInstrumentHeight()).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<point id='A' x='1'/>|point A: x and y",
                "<point id='A' x='NaN' y='1'/>|point A: x \"NaN\" is not a number",
                "<point id='A' x='1,5' y='1'/>|not a comma",
                "<point id='A' adj='Xy'/>|adj \"Xy\"",
                "<obs from='A'><distance to='B' val='5' stddev='1'/></obs>|distance A→B: the attribute stddev",
                "<obs from='A'><direction to='B' val='12-61-00'/></obs>|direction A→B: val",
                "<obs from='A'><distance to='B'/></obs>|val is missing",
                "<obs><direction to='B' val='1'/></obs>|from is missing",
                "<obs from='A'><distanse to='B' val='5'/></obs>|<distanse>",
                "<obs from='A'>distance to='B' val='5'/></obs>|text stands",
                "<obs from='A'><distance to='B' val='5'/><cov-mat dim='2' band='0'>1 1</cov-mat></obs>|dim must be 1",
                "<obs from='A'><distance to='B' val='5'/><cov-mat dim='1' band='0'>1 1</cov-mat></obs>|holds 2 numbers",
                "<point id='A'></obs>|damaged"
            })
    void aBadLineIsRefusedByNumber(String content, String phrase) {
        InputException refusal = assertThrows(InputException.class, () -> network("", "", content));
        assertTrue(
                refusal.getMessage().contains("job.any:3: ")
                        && refusal.getMessage().contains(phrase),
                refusal.getMessage());
    }

    @Test
    void aDoctypeReadsButNoEntityIsResolved() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String body = "<gama-local><network><description>&e;</description></network></gama-local>";
        assertTrue(read("<!DOCTYPE gama-local SYSTEM 'gama-local.dtd'>\n" + body.replace("&e;", ""))
                .network()
                .isPresent());
        assertThrows(
                InputException.class,
                () -> read("<!DOCTYPE gama-local [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>" + body));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "UTF-8|`\uFEFF`|0",
                "UTF-16|``|0",
                "UTF-16LE|<?xml version='1.0' encoding='utf-8'?>|0",
                "UTF-32BE|``|0",
                "windows-1250|<?xml version='1.0' encoding='cp-1250'?>|0",
                "UTF-8|`  <?xml version='1.0' encoding='UTF-16'?>`|0",
                "windows-1252|``|1"
            })
    void theEncodingIsFound(String charset, String prologue, int warnings) throws Exception {
        String text = prologue + document("", "", "<point id='Šárka'/>").replace("\n", "\r\n") + "\u001A";
        Contents contents = read(text.getBytes(charset));
        assertEquals(
                "Šárka", contents.network().orElseThrow().getPoints().get(0).getName());
        assertEquals(warnings, contents.findings().size());
    }
}
