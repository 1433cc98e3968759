package org.nonius.model;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.model.check.Location;
import org.nonius.model.storage.AtomicFile;
import org.nonius.model.storage.InputException;
import org.nonius.model.storage.Limits;
import org.nonius.testing.Checkout;

/** Drafts and limits. */
class StorageTest {
    @TempDir
    private Path folder;

    @Test
    void aDraftThatAKilledRunLeftGoesWithALaterSave() throws IOException {
        Path old = Files.createFile(folder.resolve(".nonius-1.tmp"));
        Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        Path inUse = Files.createFile(folder.resolve(".nonius-2.tmp"));

        AtomicFile.write(folder.resolve("job"), out -> out.write(1));

        assertEquals(List.of(folder, inUse, folder.resolve("job")), Checkout.list(folder, ""));
    }

    @ParameterizedTest
    @CsvSource({"LF, UTF-8", "CRLF, UTF-8", "CR, UTF-8", "CRLF, UTF-16LE"})
    void aLineThatIsTooLongIsNamedWhateverEndsTheOthers(String ending, String charset) {
        String end = ending.replace("CR", "\r").replace("LF", "\n");
        byte[] text = (("1,2,3" + end).repeat(300_000) + "4".repeat(Limits.LINE_BYTES + 1))
                .getBytes(Charset.forName(charset));
        InputException refusal = assertThrows(
                InputException.class, () -> Limits.checkLines(new ByteArrayInputStream(text), false, "list"));
        assertEquals(new Location("list", 300_001), refusal.location());
    }

    @Test
    void xmlMayStandOnOneLine() {
        byte[] text = "<point/>".repeat(Limits.XML_PIECE_BYTES / 4).getBytes(StandardCharsets.UTF_8);
        assertDoesNotThrow(() -> Limits.checkLines(new ByteArrayInputStream(text), true, "network"));
    }
}
