package org.nonius.ui.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.nonius.ui.edit.Field;

/** Rows to and from a spreadsheet, as tab-separated text on the clipboard. */
public final class Spreadsheet {
    private Spreadsheet() {}

    /** With a row of headings, so that it can be pasted back. */
    static <T> void copy(Display display, List<Field<T>> fields, List<T> rows) {
        StringBuilder text =
                new StringBuilder(fields.stream().map(Field::heading).collect(Collectors.joining("\t", "", "\n")));
        for (T row : rows) {
            text.append(fields.stream()
                    .map(field -> field.number() == null
                            ? guarded(field.text().apply(row))
                            : (field.setter() == null ? field.text() : field.editText()).apply(row))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String clipboard(Display display) {
        Clipboard clipboard = new Clipboard(display);
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        return text;
    }

    /**
     * Applies pasted rows, within an edit. A first row of known headings names the columns; otherwise they are those
     * that the function gives for the row's cells.
     *
     * @param element finds or makes the element of a row, and removes the cells that it has used
     * @throws IllegalArgumentException naming the row
     */
    public static <T> List<T> paste(
            String text,
            List<Field<T>> fields,
            Function<List<String>, List<String>> usualHeadings,
            Function<Map<String, String>, T> element) {
        Map<String, Field<T>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        fields.forEach(field -> byName.put(field.name(), field));
        List<String> headings = List.of();
        List<T> pasted = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            List<String> cells = Arrays.stream(lines.get(row)
                            .stripTrailing()
                            .split(text.contains("\t") ? "\t" : text.contains(";") ? ";" : "(?<=\\S) +"))
                    .map(Spreadsheet::unguarded)
                    .toList();
            List<String> names =
                    cells.stream().map(cell -> cell.replaceFirst(" ?\\[.*", "")).toList();
            try {
                if (pasted.isEmpty()
                        && headings.isEmpty()
                        && names.stream().filter(byName::containsKey).count() > 1) {
                    checkHeadings(cells, names, byName);
                    headings = names;
                } else if (!lines.get(row).isBlank()) {
                    pasted.add(
                            apply(cells, headings.isEmpty() ? usualHeadings.apply(cells) : headings, byName, element));
                }
            } catch (IllegalArgumentException refused) {
                throw new IllegalArgumentException(
                        "Nothing was pasted. Row " + (row + 1) + ": " + refused.getMessage(), refused);
            }
        }
        return pasted;
    }

    private static <T> void checkHeadings(List<String> cells, List<String> names, Map<String, Field<T>> byName) {
        for (int i = 0; i < cells.size(); i++) {
            Field<T> field = byName.get(names.get(i));
            if (field == null
                    || !cells.get(i).equals(names.get(i)) && !cells.get(i).equalsIgnoreCase(field.heading())) {
                throw new IllegalArgumentException("this table has no column \"" + cells.get(i) + "\".");
            }
        }
    }

    private static <T> T apply(
            List<String> cells,
            List<String> headings,
            Map<String, Field<T>> byName,
            Function<Map<String, String>, T> element) {
        if (cells.size() > headings.size()) {
            throw new IllegalArgumentException(
                    "it has more cells than " + String.join(", ", headings) + ". Add a row of headings.");
        }
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, cells.size())
                .filter(i -> !cells.get(i).isEmpty())
                .forEach(i -> values.put(headings.get(i), cells.get(i)));
        T target = element.apply(values);
        values.forEach((name, value) -> {
            if (byName.get(name).setter() != null) {
                byName.get(name).set(target, value);
            }
        });
        return target;
    }

    /** A spreadsheet would take a name such as =1+1 for a formula. */
    private static String guarded(String text) {
        String flat = text.replaceAll("[\\t\\r\\n]", " ");
        return flat.matches("[-=+@'].*") ? "'" + flat : flat;
    }

    private static String unguarded(String cell) {
        return cell.strip().replaceFirst("^'(?=[-=+@'])", "");
    }
}
