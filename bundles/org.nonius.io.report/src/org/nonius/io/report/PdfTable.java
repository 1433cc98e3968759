package org.nonius.io.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SubMonitor;
import org.nonius.engine.result.Sheet;

/** One sheet on the pages of a report. Texts wrap and numbers do not; a wide table gets smaller type. */
final class PdfTable {
    private static final double SIZE = 8;
    private static final double GAP = 10;

    /** A column of texts is not squeezed below this. */
    private static final double NARROWEST = 110;

    private final PdfPages pages;
    private final Report report;
    private final Sheet sheet;
    private final int[] columns;
    private final boolean[] numeric;
    private final double[] widths;
    private final List<String> headings;
    private final double size;

    PdfTable(PdfPages pages, Report report, Sheet sheet) {
        this.pages = pages;
        this.report = report;
        this.sheet = sheet;
        columns = Report.columns(sheet);
        numeric = new boolean[columns.length];
        IntStream.range(0, columns.length).forEach(i -> numeric[i] = Report.isNumeric(sheet, columns[i]));
        headings = IntStream.range(0, columns.length)
                .mapToObj(i -> report.heading(sheet.columns().get(columns[i]), numeric[i]))
                .toList();
        widths = IntStream.range(0, columns.length)
                .mapToDouble(i -> GAP
                        + Stream.concat(
                                        Stream.of(headings.get(i).split(" ")),
                                        sheet.rows().stream().map(row -> cell(row, i)))
                                .mapToDouble(text -> pages.width(text, SIZE))
                                .max()
                                .orElse(0))
                .toArray();
        IntStream.range(0, columns.length)
                .filter(i -> !numeric[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -widths[i]))
                .forEach(i -> widths[i] = Math.min(
                        widths[i],
                        Math.max(
                                NARROWEST,
                                widths[i]
                                        + PdfPages.WIDTH
                                        - Arrays.stream(widths).sum())));
        double shrink = Math.min(1, PdfPages.WIDTH / Arrays.stream(widths).sum());
        double spare = Math.min(
                2 * GAP, Math.max(0, PdfPages.WIDTH - Arrays.stream(widths).sum()) / widths.length);
        Arrays.setAll(widths, i -> widths[i] * shrink + spare);
        size = SIZE * shrink;
    }

    void write(SubMonitor monitor) throws IOException {
        writeHeadings();
        for (int index = 0; index < sheet.rows().size(); index++) {
            monitor.checkCanceled();
            List<Sheet.Cell> row = sheet.rows().get(index);
            List<List<String>> cells = wrapped(IntStream.range(0, columns.length)
                    .mapToObj(i -> cell(row, i))
                    .toList());
            if (pages.need(height(cells))) {
                writeHeadings();
            }
            double right = Arrays.stream(widths).sum();
            if (index % 2 == 1) {
                pages.path(new double[] {0, 0, right, 0, right, height(cells), 0, height(cells)}, 0xF0F2F5, 0, true);
            }
            writeRow(cells, Report.isAlarming(row) ? 0xB01E1E : 0x222222);
        }
    }

    private void writeHeadings() throws IOException {
        if (!String.join("", headings).isEmpty()) {
            writeRow(wrapped(headings), 0x555555);
            pages.path(new double[] {0, 0, Arrays.stream(widths).sum(), 0}, 0x222222, 0.5, false);
        }
    }

    private void writeRow(List<List<String>> cells, int colour) throws IOException {
        double left = 0;
        for (int i = 0; i < cells.size(); i++) {
            for (int line = 0; line < cells.get(i).size(); line++) {
                String text = cells.get(i).get(line);
                pages.text(
                        numeric[i] ? left + widths[i] - 3 - pages.width(text, size) : left + 3,
                        1.25 * size * (line + 1) - 0.1 * size,
                        text,
                        colour,
                        size);
            }
            left += widths[i];
        }
        pages.advance(height(cells));
    }

    private List<List<String>> wrapped(List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> pages.wrap(texts.get(i), size, widths[i] - 0.6 * size))
                .toList();
    }

    private double height(List<List<String>> cells) {
        return size * (0.3 + 1.25 * cells.stream().mapToInt(List::size).max().orElse(1));
    }

    private String cell(List<Sheet.Cell> row, int i) {
        return row.get(columns[i]).format(sheet.columns().get(columns[i]), report.notation);
    }
}
