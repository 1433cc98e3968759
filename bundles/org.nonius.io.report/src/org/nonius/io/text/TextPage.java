package org.nonius.io.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.nonius.engine.result.Sheet;
import org.nonius.model.query.Notation;

/** Writes headings, paragraphs, labelled values and tables in fixed-width text. */
public final class TextPage {
    private static final int WIDTH = 100;
    private static final String GAP = "  ";
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E]");
    /** A text that is a number with its unit, and so is set flush right like one. */
    private static final Pattern MEASURE =
            Pattern.compile("-?\\d+\\.\\d+ ?(mm|m|ft|US ft|cc|gon|\"|°)?|-?\\d+°\\d+'[\\d.]+\"");

    private final Writer out;

    public TextPage(Writer out) {
        this.out = out;
    }

    /** Without control characters, which could break a table or steer a terminal. */
    public static String printable(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c < 0x7F)
                ? text
                : CONTROL.matcher(text).replaceAll(" ");
    }

    public void line(String text) throws IOException {
        out.write(printable(text).stripTrailing());
        out.write('\n');
    }

    public void title(String text) throws IOException {
        line(text);
        line("=".repeat(width(text)));
    }

    public void heading(String text) throws IOException {
        line("");
        line(text);
        line("-".repeat(width(text)));
    }

    /** Wraps the text, with the lead before its first line and as many blanks before the others. */
    public void paragraph(String lead, String text) throws IOException {
        StringBuilder current = new StringBuilder(lead);
        for (String word : text.strip().split("\\s+")) {
            if (current.length() > lead.length() && current.length() + word.length() > WIDTH) {
                line(current.toString());
                current = new StringBuilder(" ".repeat(lead.length()));
            }
            current.append(word).append(' ');
        }
        line(current.toString());
    }

    /** Labels and values in two columns. */
    public void values(Map<String, String> values) throws IOException {
        int labels = values.keySet().stream().mapToInt(TextPage::width).max().orElse(0);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            paragraph(pad(entry.getKey(), labels, false) + GAP, entry.getValue());
        }
    }

    /** Writes up to so many rows. Empty columns are left out, and so is a sheet with neither rows nor figures. */
    public void sheet(Sheet sheet, Notation notation, int mostRows) throws IOException {
        if (sheet.rows().isEmpty() && sheet.figures().isEmpty()) {
            return;
        }
        heading(sheet.title());
        List<List<Sheet.Cell>> rows =
                sheet.rows().subList(0, Math.min(mostRows, sheet.rows().size()));
        List<String[]> columns = new ArrayList<>();
        for (int index = 0; index < sheet.columns().size(); index++) {
            column(sheet.columns().get(index), index, rows, notation).ifPresent(columns::add);
        }
        for (int row = 0; row < rows.size() + 2 && !columns.isEmpty(); row++) {
            StringJoiner text = new StringJoiner(GAP);
            for (String[] column : columns) {
                text.add(column[row]);
            }
            if (row != 1 || !text.toString().isBlank()) {
                line(text.toString());
            }
        }
        if (rows.size() < sheet.rows().size()) {
            line("… and " + (sheet.rows().size() - rows.size()) + " more in the full report");
        }
        if (!rows.isEmpty() && !(sheet.figures().isEmpty() && sheet.notes().isEmpty())) {
            line("");
        }
        Map<String, String> figures = new LinkedHashMap<>();
        sheet.figures().forEach(figure -> figures.put(figure.label(), figure.format(notation)));
        values(figures);
        for (String note : sheet.notes()) {
            paragraph("", note);
        }
    }

    /** The padded heading, unit and cells; empty if all cells are. */
    private static Optional<String[]> column(
            Sheet.Column column, int index, List<List<Sheet.Cell>> rows, Notation notation) {
        String[] texts = new String[rows.size() + 2];
        boolean used = false;
        boolean numeric = false;
        boolean measures = true;
        for (int row = 0; row < rows.size(); row++) {
            Sheet.Cell cell = rows.get(row).get(index);
            texts[row + 2] = cell.format(column, notation);
            used |= !texts[row + 2].isEmpty();
            numeric |= cell.number().isPresent();
            measures = measures && MEASURE.matcher(cell.text()).matches();
        }
        if (!used) {
            return Optional.empty();
        }
        String unit = column.quantity().unit(notation);
        texts[0] = column.heading();
        texts[1] = unit.isEmpty() ? "" : "[" + unit + "]";
        int widest = Arrays.stream(texts).mapToInt(TextPage::width).max().orElse(0);
        boolean right = numeric || measures;
        Arrays.setAll(texts, row -> pad(texts[row], widest, right));
        return Optional.of(texts);
    }

    private static String pad(String text, int width, boolean right) {
        String blanks = " ".repeat(width - width(text));
        return right ? blanks + text : text + blanks;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
