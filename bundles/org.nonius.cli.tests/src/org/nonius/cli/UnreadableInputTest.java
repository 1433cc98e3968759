package org.nonius.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;

/** What cannot be read ends with exit code 2, the file and the line, in every format. */
class UnreadableInputTest extends Typed {
    private static final Path JOB = Checkout.file("examples/muehlbach/muehlbach.network");

    @Test
    void emptyBinaryAndForeignFiles() throws IOException {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        for (Path file : List.of(
                file("empty.gkf", ""),
                Files.write(folder.resolve("noise.gsi"), noise),
                Files.write(folder.resolve("zeros.network"), new byte[100_000]),
                file("page.xml", "<html><body>Not found</body></html>"),
                file("letter.csv", "Dear colleague,\nthe points follow tomorrow.\n"))) {
            Call.of("adjust", file).assertFails(2, file.getFileName() + ":1: ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "gkf", "landxml", "fieldbook"})
    void xmlThatIsCutOffAnywhere(String ending) throws IOException {
        String whole = converted(ending).strip();
        for (int length = whole.length() - 1; length > 0; length -= whole.length() / 23) {
            Call call = Call.of("adjust", file("cut." + ending, whole.substring(0, length)));
            call.assertFails(2);
            assertTrue(call.err().matches("(?s).*cut\\." + ending + ":\\d+: .*"), call.err());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "gkf", "landxml", "fieldbook", "dat", "csv"})
    void aNumberThatIsNotFinite(String ending) throws IOException {
        String whole = converted(ending);
        List<MatchResult> numbers = Pattern.compile("(?<=[\\s\">,=])-?\\d{2,}\\.\\d{3,}(?=[\\s\"<,])")
                .matcher(whole)
                .results()
                .toList();
        for (MatchResult number : List.of(numbers.get(0), numbers.get(numbers.size() / 2))) {
            long line = whole.substring(0, number.end()).lines().count();
            for (String poison : List.of("NaN", "Infinity", "-inf", "1e999")) {
                Path file = file(
                        "bad." + ending, whole.substring(0, number.start()) + poison + whole.substring(number.end()));
                Call.of("check", file).assertFails(2, "bad." + ending + ":" + line + ": ");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<!DOCTYPE LandXML [<!ENTITY e SYSTEM '%s'>]><LandXML><Project name='a'>&e;</Project></LandXML>",
                "<!DOCTYPE JOBFile [<!ENTITY e SYSTEM '%s'>]><JOBFile><FieldBook>&e;</FieldBook></JOBFile>",
                "<!DOCTYPE n [<!ENTITY e SYSTEM '%s'>]><n:Network xmlns:n='urn:nonius:network:1'>&e;</n:Network>",
                "<n:Network xmlns:n='urn:nonius:network:1'><points href='%s#/'/></n:Network>"
            })
    void noXmlReaderFollowsAReference(String template) throws IOException {
        Path secret = file("secret.txt", "do not show");
        Call call = Call.of(
                "convert",
                file("bait.xml", String.format(Locale.ROOT, template, secret.toUri())),
                "-",
                "--to",
                "network");
        call.assertFails(2, "bait.xml:1: ");
        assertFalse(call.err().contains("do not show"), call.err());
    }

    private String converted(String ending) throws IOException {
        Path input = ending.equals("fieldbook") ? JOB.resolveSibling("survey.gsi") : JOB;
        Path file = folder.resolve("whole." + ending);
        assertEquals(
                0,
                Call.of("convert", ending.equals("network") ? Checkout.file("examples/village.gkf") : input, file)
                        .exit());
        return Files.readString(file);
    }

    @ParameterizedTest
    @CsvSource({"gsi/network.GSI, *1", "sdr33/20151130.sdr, 09", "rw5/Leica1200.rw5, SS"})
    void anInstrumentFileThatIsCutOffWithinAReading(String name, String record) throws IOException {
        String whole = Files.readString(Checkout.shared("reference/field/" + name), StandardCharsets.ISO_8859_1);
        int start = whole.lastIndexOf("\n" + record);
        MatchResult second = Pattern.compile("\\d\\.\\d{3}")
                .matcher(whole)
                .region(start, whole.length())
                .results()
                .skip(1)
                .findFirst()
                .orElseThrow();
        String cut = whole.substring(0, second.end() - 1);
        Call.of("adjust", file("cut", cut)).assertFails(2, "cut:" + cut.split("\n").length + ": ", "cut off");
    }

    @Test
    void anM5RecordThatIsCutOff() throws IOException {
        List<String> records =
                Files.readAllLines(Checkout.shared("reference/field/m5/180416-4.m5"), StandardCharsets.ISO_8859_1);
        String cut = String.join("\n", records.subList(0, 40)) + "\n"
                + records.get(40).substring(0, 80);
        Call.of("adjust", file("cut", cut)).assertFails(2, "cut:41: ");
    }

    @Test
    void aListThatSeemsCutOffGetsAWarningAndAWholeOneNone() throws Exception {
        String list = "name,north,east\nA,1000.123,2000.456\nB,1100.789,2100.012";
        assertEquals(List.of(), read(file("whole.csv", list)).findings());
        for (int lost = 1; lost <= 6; lost++) {
            Run.assertFinding(
                    read(file("cut.csv", list.substring(0, list.length() - lost)))
                            .findings(),
                    "cut-off");
        }
    }
}
