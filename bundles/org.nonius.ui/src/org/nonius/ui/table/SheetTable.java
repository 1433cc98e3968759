package org.nonius.ui.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.nonius.engine.result.Sheet;
import org.nonius.model.query.Notation;
import org.nonius.ui.Widgets;

/** Shows a computation sheet: its rows in a virtual table, and its figures and notes below. */
public final class SheetTable {
    /** Column widths come from so many rows. */
    private static final int MEASURED_ROWS = 100;

    private final Composite column;
    private final Table table;
    private final Text footer;
    private Sheet sheet = Sheet.builder("").build();
    private Notation notation;
    private List<Integer> used = List.of();

    public SheetTable(Composite parent) {
        column = Widgets.column(parent);
        table = Widgets.fill(new Table(column, SWT.VIRTUAL | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(used.stream()
                                .map(index -> text(event.index, index))
                                .toArray(String[]::new)));
        footer = new Text(column, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(footer);
    }

    /** The width of so many digits, with a cell's margins. */
    static int pixels(Control control, int characters) {
        GC gc = new GC(control);
        int width = gc.textExtent("0").x * characters + 14;
        gc.dispose();
        return width;
    }

    public Composite control() {
        return column;
    }

    public Table table() {
        return table;
    }

    public Sheet sheet() {
        return sheet;
    }

    public void show(Sheet next, Notation nextNotation) {
        int top = next.title().equals(sheet.title()) ? table.getTopIndex() : 0;
        table.setRedraw(false);
        table.setItemCount(0);
        sheet = next;
        notation = nextNotation;
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        used = IntStream.range(0, sheet.columns().size())
                .filter(index -> sheet.rows().stream()
                        .map(row -> row.get(index))
                        .anyMatch(cell ->
                                cell.number().isPresent() || !cell.text().isEmpty()))
                .boxed()
                .toList();
        for (int index : used) {
            Sheet.Column spec = sheet.columns().get(index);
            String unit = spec.quantity().unit(notation);
            TableColumn added = new TableColumn(
                    table,
                    sheet.rows().stream()
                                    .anyMatch(row -> row.get(index).number().isPresent())
                            ? SWT.TRAIL
                            : SWT.LEAD);
            added.setText(spec.heading() + (unit.isEmpty() ? "" : " [" + unit + "]"));
            added.setWidth(pixels(
                    table,
                    IntStream.range(0, Math.min(MEASURED_ROWS, sheet.rows().size()))
                            .map(row -> text(row, index).length())
                            .reduce(added.getText().length(), Math::max)));
        }
        // GTK stretches the last column, which would tear a number from its neighbours.
        new TableColumn(table, SWT.LEAD).setWidth(1);
        table.setItemCount(sheet.rows().size());
        table.setTopIndex(top);
        table.setRedraw(true);
        String figures = sheet.figures().stream()
                .map(figure -> figure.label() + " " + figure.format(notation))
                .collect(Collectors.joining("   ·   "));
        footer.setText(Stream.concat(Stream.of(figures), sheet.notes().stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n")));
        ((GridData) footer.getLayoutData()).exclude = footer.getText().isEmpty();
        footer.setVisible(!footer.getText().isEmpty());
        column.layout();
    }

    private String text(int row, int index) {
        return sheet.rows().get(row).get(index).format(sheet.columns().get(index), notation);
    }
}
