package org.nonius.ui.network;

import java.util.List;
import java.util.Objects;
import org.nonius.model.base.Element;
import org.nonius.model.network.Network;
import org.nonius.model.network.Parcel;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;
import org.nonius.ui.table.Spreadsheet;

/** The table of parcels. Pasted rows are name, boundary, registered area and block. */
public final class ParcelsPage extends TablePage<Parcel> {
    public ParcelsPage(EditSession<Network> session, Adjuster adjuster) {
        super(session, adjuster);
    }

    @Override
    public String title() {
        return "Parcels";
    }

    @Override
    public boolean isHomeOf(Element element) {
        return element instanceof Parcel;
    }

    @Override
    List<Field<Parcel>> fields() {
        return ParcelFields.of(session.document(), adjuster);
    }

    @Override
    List<Parcel> elements() {
        return session.document().getParcels();
    }

    @Override
    void add() {
        session.edit("Add Parcel", () -> ParcelFields.add(session.document(), List.of()));
        table().edit(elements().get(elements().size() - 1));
    }

    @Override
    List<Parcel> paste(String text, List<Field<Parcel>> fields) {
        return Spreadsheet.paste(
                text,
                fields,
                cells -> List.of("Name", "Boundary", "Registered", "Block"),
                row -> elements().stream()
                        .filter(parcel -> Objects.equals(parcel.getName(), row.get("Name")))
                        .findFirst()
                        .orElseGet(() -> ParcelFields.add(session.document(), List.of())));
    }
}
