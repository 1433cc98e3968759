package org.nonius.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Pages of A4 that fill from the top. Places are in points, right and down from where the next line goes. */
final class PdfPages implements Drawing.Surface {
    static final double WIDTH = 495;

    private static final double MARGIN = 50;
    private static final double BOTTOM = 742;

    /** The characters that the font lacks. */
    final Set<String> missing = new TreeSet<>();

    private final PDDocument document;
    private final PDFont font;
    private final Map<Integer, Double> widths = new HashMap<>();
    private PDPageContentStream page;
    private double top;

    PdfPages(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream file =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            TrueTypeFont glyphs = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // Looking for ligatures in every cell takes most of the time of a long report.
            glyphs.setEnableGsub(false);
            font = PDType0Font.load(document, glyphs, true);
        }
        page = open();
    }

    /** Starts a new page unless so much room is left. Returns whether it did. */
    boolean need(double height) throws IOException {
        if (top + height <= BOTTOM) {
            return false;
        }
        page.close();
        page = open();
        top = 0;
        return true;
    }

    void advance(double height) {
        top += height;
    }

    @Override
    public void path(double[] path, int colour, double width, boolean filled) throws IOException {
        if (path.length == 0) {
            return;
        }
        page.setLineWidth((float) width);
        page.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
        page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
        page.moveTo(x(path[0]), y(path[1]));
        for (int i = 2; i < path.length; i += 2) {
            page.lineTo(x(path[i]), y(path[i + 1]));
        }
        if (filled) {
            page.fill();
        } else {
            page.stroke();
        }
    }

    @Override
    public void text(double x, double y, String text, int colour) throws IOException {
        text(x, y, text, colour, Drawing.FONT_SIZE);
    }

    void text(double x, double y, String text, int colour, double size) throws IOException {
        page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
        page.beginText();
        page.setFont(font, (float) size);
        page.newLineAtOffset(x(x), y(y));
        page.showText(printable(text));
        page.endText();
    }

    double width(String text, double size) {
        return printable(text).codePoints().mapToDouble(this::width).sum() * size;
    }

    /** Broken at blanks, and within a word that is too long by itself. */
    List<String> wrap(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > 1 && width(rest, size) > room) {
            int end = 1;
            for (double used = width(rest.substring(0, 1), size);
                    end < rest.length() && used + width(rest.substring(end, end + 1), size) <= room;
                    end++) {
                used += width(rest.substring(end, end + 1), size);
            }
            int blank = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, blank > 0 ? blank : end));
            rest = rest.substring(blank > 0 ? blank + 1 : end);
        }
        lines.add(rest);
        return lines;
    }

    /** Closes the last page, and puts a foot on each. */
    void finish(String title) throws IOException {
        page.close();
        top = BOTTOM;
        int number = 0;
        for (PDPage each : document.getPages()) {
            page = new PDPageContentStream(document, each, PDPageContentStream.AppendMode.APPEND, true, true);
            String count = "Page " + ++number + " of " + document.getNumberOfPages();
            text(0, 22, wrap(title, Drawing.FONT_SIZE, WIDTH - 80).get(0), 0x666666);
            text(WIDTH - width(count, Drawing.FONT_SIZE), 22, count, 0x666666);
            page.close();
        }
    }

    /** A character that the font lacks is replaced by its plain form, or else by its code. */
    private String printable(String text) {
        return text.codePoints().allMatch(c -> width(c) >= 0)
                ? text
                : text.codePoints()
                        .mapToObj(c -> {
                            String plain = Character.isISOControl(c)
                                    ? " "
                                    : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
                            if (width(c) >= 0 || plain.codePoints().allMatch(other -> width(other) >= 0)) {
                                return width(c) >= 0 ? Character.toString(c) : plain;
                            }
                            missing.add(Character.toString(c));
                            return String.format(Locale.ROOT, "[U+%04X]", c);
                        })
                        .collect(Collectors.joining());
    }

    /** Negative if the font lacks it. */
    private double width(int character) {
        return widths.computeIfAbsent(character, key -> {
            try {
                return font.getStringWidth(Character.toString(key)) / 1000.0;
            } catch (IOException | IllegalArgumentException absent) {
                return -1.0;
            }
        });
    }

    private PDPageContentStream open() throws IOException {
        PDPage next = new PDPage(PDRectangle.A4);
        document.addPage(next);
        return new PDPageContentStream(document, next);
    }

    private static float x(double right) {
        return (float) (MARGIN + right);
    }

    private float y(double down) {
        return (float) (PDRectangle.A4.getHeight() - MARGIN - top - down);
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xFF) / 255f;
    }
}
