package org.nonius.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out how a text file is encoded. */
public final class Encodings {
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    private Encodings() {}

    /** From a byte-order mark, or from the zero bytes that wide encodings put beside plain letters. */
    public static Optional<Charset> marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        if (start.matches("fffe0000|..000000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.matches("0000feff|000000..")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.matches("fffe.*|..00..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.matches("feff.*|00..00..")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return start.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /**
     * From the XML declaration of an 8-bit file. One that names a wide encoding is left over from before a conversion.
     */
    public static Optional<Charset> declared(String head) {
        Matcher declaration = DECLARATION.matcher(head);
        return declaration.lookingAt()
                ? named(declaration.group(1)).filter(charset -> !charset.name().matches("UTF-(16|32).*"))
                : Optional.empty();
    }

    /** Also knows GNU Gama's spelling "cp-1250". */
    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name.replaceFirst("(?i)^cp-(?=125)", "windows-")));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The first line that is not valid in the encoding; 0 if all are. */
    public static int firstBadLine(InputStream in, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer characters = CharBuffer.allocate(1 << 17);
        int line = 1;
        for (int read = 0; read >= 0; bytes.compact()) {
            read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(0, read)).flip();
            CoderResult outcome = decoder.decode(bytes, characters.clear(), read < 0);
            for (int i = 0; i < characters.position(); i++) {
                line += characters.array()[i] == '\n' ? 1 : 0;
            }
            if (outcome.isError()) {
                return line;
            }
        }
        return 0;
    }
}
