package org.nonius.ui.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.nonius.ui.Widgets;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;

/** A virtual table of elements that can be sorted, filtered, edited, copied and pasted into. */
public final class ElementTable<T> {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final EditSession<?> session;
    private final TableViewer viewer;
    private final MenuManager menu = new MenuManager();
    private List<Field<T>> fields = List.of();
    private List<T> all = List.of();
    private List<T> shown = List.of();
    private BiFunction<T, Field<T>, Color> colours = (element, field) -> null;
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;
    private boolean updating;

    public ElementTable(Composite parent, EditSession<?> session) {
        this.session = session;
        viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> {
            if (index < shown.size()) {
                viewer.replace(shown.get(index), index);
            }
        });
        viewer.setInput(this);
        Table table = Widgets.fill(viewer.getTable());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setMenu(menu.createContextMenu(table));
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        return event.eventType == ColumnViewerEditorActivationEvent.MOUSE_DOUBLE_CLICK_SELECTION
                                || event.eventType == ColumnViewerEditorActivationEvent.TRAVERSAL
                                || event.eventType == ColumnViewerEditorActivationEvent.PROGRAMMATIC;
                    }
                },
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        addAction("Edit", SWT.F2, () -> selected().stream().findFirst().ifPresent(this::edit));
        addAction("Copy", SWT.MOD1 | 'c', () -> Spreadsheet.copy(table.getDisplay(), fields, selected()));
        addAction("Select All", SWT.MOD1 | 'a', () -> {
            table.selectAll();
            table.notifyListeners(SWT.Selection, new Event());
        });
    }

    public Table control() {
        return viewer.getTable();
    }

    public List<Field<T>> fields() {
        return fields;
    }

    /** The rows after filtering and sorting. */
    public List<T> shown() {
        return shown;
    }

    /** Offers the action in the context menu and on a key. */
    public void addAction(String text, int key, Runnable work) {
        menu.add(Widgets.action(text + "\t" + Action.convertAccelerator(key).replace("SPACE", "Space"), work));
        control().addListener(SWT.KeyDown, event -> {
            if ((event.stateMask & SWT.MODIFIER_MASK | event.keyCode) == key) {
                event.doit = false;
                work.run();
            }
        });
    }

    /** The listener hears only of the user's own selections. */
    public void onSelection(Consumer<List<T>> listener) {
        control().addListener(SWT.Selection, event -> {
            if (!updating) {
                listener.accept(selected());
            }
        });
    }

    /** The colour of a cell's text; null for the usual one. */
    public void setColours(BiFunction<T, Field<T>, Color> colouring) {
        colours = colouring;
    }

    public void setContent(List<Field<T>> newFields, List<T> elements) {
        boolean sameColumns = newFields.stream()
                .map(Field::heading)
                .toList()
                .equals(fields.stream().map(Field::heading).toList());
        fields = newFields;
        all = List.copyOf(elements);
        if (!sameColumns) {
            Arrays.stream(control().getColumns()).forEach(TableColumn::dispose);
            IntStream.range(0, fields.size()).forEach(this::addColumn);
            sortColumn = -1;
        }
        arrange();
    }

    /** Keeps the rows in whose text cells each word occurs. */
    public void setFilter(String words) {
        filter = words.strip().toLowerCase(Locale.ROOT);
        arrange();
    }

    /** Sorts by a column, or reverses the order if it is already sorted by it. */
    public void sortBy(int column) {
        descending = sortColumn == column && !descending;
        sortColumn = column;
        control().setSortColumn(control().getColumn(column));
        control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
        arrange();
    }

    public List<T> selected() {
        return Arrays.stream(control().getSelectionIndices())
                .filter(index -> index < shown.size())
                .sorted()
                .mapToObj(shown::get)
                .toList();
    }

    /** Selects those of the elements that are shown, and scrolls to the first. */
    public void select(Collection<?> elements) {
        Set<?> wanted = new HashSet<>(elements);
        if (!wanted.equals(new HashSet<>(selected()))) {
            updating = true;
            control()
                    .setSelection(IntStream.range(0, shown.size())
                            .filter(index -> wanted.contains(shown.get(index)))
                            .toArray());
            updating = false;
        }
    }

    /** Opens the editor of the row's first editable text. */
    public void edit(T element) {
        int row = shown.indexOf(element);
        if (row >= 0) {
            viewer.replace(element, row);
            IntStream.range(0, fields.size())
                    .filter(column -> fields.get(column).setter() != null
                            && fields.get(column).choices().isEmpty())
                    .findFirst()
                    .ifPresent(column -> viewer.editElement(element, column));
        }
    }

    private void arrange() {
        List<T> before = shown;
        List<T> selected = selected();
        String[] words = filter.split("\\s+");
        shown = filter.isEmpty()
                ? all
                : all.stream()
                        .filter(element -> {
                            String text = fields.stream()
                                    .filter(field -> field.number() == null)
                                    .map(field -> field.text().apply(element))
                                    .collect(Collectors.joining("\n"))
                                    .toLowerCase(Locale.ROOT);
                            return Arrays.stream(words).allMatch(text::contains);
                        })
                        .toList();
        if (sortColumn >= 0) {
            shown = sorted(shown, fields.get(sortColumn));
        }
        updating = true;
        if (shown.equals(before)) {
            // Updating in place keeps an open cell editor, so that Tab can go on to the next cell.
            shown.stream()
                    .filter(element -> viewer.testFindItem(element) != null)
                    .toList()
                    .forEach(element -> viewer.update(element, null));
        } else {
            viewer.cancelEditing();
            control().deselectAll();
            viewer.setItemCount(shown.size());
            viewer.refresh();
            select(selected);
        }
        updating = false;
    }

    /** Blanks come last in both directions, and names sort by the numbers in them. */
    private List<T> sorted(List<T> rows, Field<T> field) {
        Map<T, Double> numbers = new IdentityHashMap<>();
        Map<T, String> texts = new IdentityHashMap<>();
        for (T row : rows) {
            if (field.number() != null) {
                numbers.put(row, (descending ? -1 : 1) * field.number().applyAsDouble(row));
            } else {
                texts.put(
                        row,
                        DIGITS.matcher(field.text().apply(row))
                                .replaceAll(digits -> "0"
                                                .repeat(Math.max(
                                                        0, 15 - digits.group().length()))
                                        + digits.group()));
            }
        }
        Comparator<T> byText = Comparator.comparing(texts::get, String.CASE_INSENSITIVE_ORDER);
        return rows.stream()
                .sorted(
                        field.number() != null
                                ? Comparator.<T, Double>comparing(numbers::get)
                                : descending ? byText.reversed() : byText)
                .toList();
    }

    @SuppressWarnings("unchecked")
    private T row(Object element) {
        return (T) element;
    }

    private void addColumn(int index) {
        Field<T> field = fields.get(index);
        TableViewerColumn column = new TableViewerColumn(viewer, field.number() == null ? SWT.LEAD : SWT.TRAIL);
        column.getColumn().setText(field.heading());
        column.getColumn()
                .setWidth(SheetTable.pixels(
                        control(), Math.max(field.width(), field.heading().length() + 1)));
        column.getColumn().addListener(SWT.Selection, event -> sortBy(index));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return fields.get(index).text().apply(row(element));
            }

            @Override
            public Color getForeground(Object element) {
                return colours.apply(row(element), fields.get(index));
            }
        });
        column.setEditingSupport(new FieldEditing<>(viewer, session, this::row, element -> fields.get(index)));
    }
}
