package org.nonius.engine.plane;

import java.util.List;
import java.util.stream.IntStream;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.solver.BorderedElimination;

/** Tischendorf's bordered elimination as a sheet. */
public final class Tableau {
    /** A wider tableau no longer fits a page. */
    public static final int MOST_UNKNOWNS = 6;

    private Tableau() {}

    /** The upper triangle as given, then each row after its reductions, then the solution. Notes may be added. */
    public static Sheet.Builder of(
            String title, BorderedElimination elimination, List<String> unknowns, String border) {
        int size = elimination.size();
        double largest = IntStream.range(0, size)
                .mapToDouble(i -> elimination.given(i, i))
                .max()
                .orElse(1);
        int decimals = (int) Math.max(2, Math.min(10, 6 - Math.ceil(Math.log10(largest))));
        Sheet.Builder sheet = Sheet.builder(title).column("Stage").column("Row");
        unknowns.forEach(name -> sheet.column(name, Quantity.NUMBER, decimals));
        sheet.column(border, Quantity.NUMBER, Math.max(4, decimals));
        for (int row = 0; row <= size; row++) {
            sheet.row()
                    .text(row == 0 ? "Given" : "")
                    .text(row < size ? unknowns.get(row) : "border")
                    .blank(row);
            for (int column = row; column <= size; column++) {
                sheet.number(elimination.given(row, column));
            }
        }
        for (int row = 1; row <= size; row++) {
            sheet.row()
                    .text("Reduction " + row)
                    .text(row < size ? unknowns.get(row) : "border")
                    .blank(row);
            for (int column = row; column <= size; column++) {
                sheet.number(elimination.reduced(row, column));
            }
        }
        double[] solution = elimination.solution();
        for (int i = 0; i < size; i++) {
            sheet.figure(new Figure("unknown" + (i + 1), unknowns.get(i), Quantity.NUMBER, 5, solution[i]));
        }
        return sheet;
    }
}
