package org.nonius.ui.table;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;

/** Edits a cell through its field. */
final class FieldEditing<T> extends EditingSupport {
    private final EditSession<?> session;
    private final Function<Object, T> subject;
    private final Function<Object, Field<T>> fieldOf;
    private CellEditor editor;

    /** The functions give the element and the field that a row's cell stands for. */
    FieldEditing(
            TableViewer viewer,
            EditSession<?> session,
            Function<Object, T> subject,
            Function<Object, Field<T>> fieldOf) {
        super(viewer);
        this.session = session;
        this.subject = subject;
        this.fieldOf = fieldOf;
    }

    @Override
    protected boolean canEdit(Object row) {
        return fieldOf.apply(row).setter() != null;
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
        if (editor != null) {
            editor.dispose();
        }
        List<String> choices = fieldOf.apply(row).choices();
        Composite table = (Composite) getViewer().getControl();
        editor = choices.isEmpty()
                ? new TextCellEditor(table)
                : new ComboBoxCellEditor(table, choices.toArray(String[]::new), SWT.READ_ONLY);
        return editor;
    }

    @Override
    protected Object getValue(Object row) {
        Field<T> field = fieldOf.apply(row);
        String text = field.editText().apply(subject.apply(row));
        return field.choices().isEmpty()
                ? text
                : (Object) Math.max(0, field.choices().indexOf(text));
    }

    @Override
    protected void setValue(Object row, Object value) {
        Field<T> field = fieldOf.apply(row);
        field.edit(
                session,
                subject.apply(row),
                value instanceof Integer index ? field.choices().get(Math.max(0, index)) : (String) value);
    }
}
