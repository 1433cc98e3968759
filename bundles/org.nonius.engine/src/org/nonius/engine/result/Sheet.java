package org.nonius.engine.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.nonius.model.query.Notation;

/**
 * A computation sheet: a table that a surveyor would check by hand, with figures and notes below it. Numbers are in SI
 * units, but in the network's own axes and sense of rotation, as {@link Notation} gives them.
 */
public final class Sheet {
    /**
     * A column. Its quantity and decimals apply to the numbers in it.
     *
     * @param decimals shown in the unit of the quantity, from 0 to 12
     */
    public record Column(String heading, Quantity quantity, int decimals) {}

    /** A number, or else a text, which may be empty. */
    public record Cell(String text, OptionalDouble number) {
        private static final Cell BLANK = new Cell("", OptionalDouble.empty());

        /** As the user reads it. */
        public String format(Column column, Notation notation) {
            return number.isPresent()
                    ? column.quantity().format(number.getAsDouble(), column.decimals(), notation)
                    : text;
        }
    }

    /** Declares the columns, then fills rows from left to right. A short row ends in blanks. */
    public static final class Builder {
        private final String title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Cell>> rows = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        private Builder(String title) {
            this.title = title;
        }

        /** A column of texts. */
        public Builder column(String heading) {
            return column(heading, Quantity.NUMBER, 0);
        }

        public Builder column(String heading, Quantity quantity, int decimals) {
            columns.add(new Column(heading, quantity, decimals));
            return this;
        }

        /** Starts a row. */
        public Builder row() {
            rows.add(new ArrayList<>(columns.size()));
            return this;
        }

        public Builder text(String text) {
            return add(text.isEmpty() ? Cell.BLANK : new Cell(text, OptionalDouble.empty()));
        }

        public Builder number(double value) {
            return add(new Cell("", OptionalDouble.of(Finite.require(value, title))));
        }

        public Builder number(OptionalDouble value) {
            return value.isPresent() ? number(value.getAsDouble()) : blank(1);
        }

        public Builder blank(int cells) {
            for (int i = 0; i < cells; i++) {
                add(Cell.BLANK);
            }
            return this;
        }

        /** Adds a number below the table. */
        public Builder figure(Figure figure) {
            figures.add(figure);
            return this;
        }

        /** Adds a sentence below the table. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Sheet build() {
            rows.forEach(row -> row.addAll(Collections.nCopies(columns.size() - row.size(), Cell.BLANK)));
            return new Sheet(this);
        }

        private Builder add(Cell cell) {
            List<Cell> row = rows.get(rows.size() - 1);
            if (row.size() == columns.size()) {
                throw new IllegalStateException(title + " has more cells in a row than columns");
            }
            row.add(cell);
            return this;
        }
    }

    private final String title;
    private final List<Column> columns;
    private final List<List<Cell>> rows;
    private final List<Figure> figures;
    private final List<String> notes;

    private Sheet(Builder parts) {
        title = parts.title;
        columns = List.copyOf(parts.columns);
        rows = parts.rows.stream().<List<Cell>>map(List::copyOf).toList();
        figures = List.copyOf(parts.figures);
        notes = List.copyOf(parts.notes);
    }

    /** The title heads it in reports and lists. */
    public static Builder builder(String title) {
        return new Builder(title);
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Each row has one cell for each column. */
    public List<List<Cell>> rows() {
        return rows;
    }

    public List<Figure> figures() {
        return figures;
    }

    public List<String> notes() {
        return notes;
    }
}
