package org.nonius.ui.fieldbook;

import java.util.List;
import org.nonius.model.base.Element;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Station;
import org.nonius.ui.edit.DocumentEditor;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Page;

/** Edits stations with their rounds, and the instruments. */
public final class FieldBookEditor extends DocumentEditor<FieldBook> {
    public FieldBookEditor() {
        super(FieldBook.class);
    }

    @Override
    protected List<Page> createPages(EditSession<FieldBook> session) {
        return List.of(new ReadingsPage(session), new InstrumentsPage(session));
    }

    @Override
    @SuppressWarnings("unchecked")
    protected <E extends Element> List<Field<E>> fieldsOf(E element) {
        FieldBookFields fields = new FieldBookFields(session().orElseThrow().document());
        List<?> own = element instanceof Reading
                ? fields.readings()
                : element instanceof Station
                        ? fields.stations()
                        : element instanceof Instrument ? fields.instruments() : List.of();
        return (List<Field<E>>) own;
    }

    @Override
    protected String notice() {
        return "Type a reading and press Enter after each value. Link this file in a network's Setup to adjust it.";
    }
}
