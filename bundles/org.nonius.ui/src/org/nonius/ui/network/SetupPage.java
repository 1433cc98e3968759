package org.nonius.ui.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.Axes;
import org.nonius.geometry.LengthUnit;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;
import org.nonius.model.network.Link;
import org.nonius.model.network.LinkKind;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.ui.Widgets;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Page;
import org.nonius.ui.table.ElementTable;
import org.nonius.ui.table.FieldList;
import org.nonius.workspace.Dependencies;
import org.nonius.workspace.SurveyFiles;

/** The network's name, axes and units, and the files that it links. */
public final class SetupPage implements Page {
    private final EditSession<Network> session;
    private FieldList<Network> values;
    private ElementTable<Link> links;

    public SetupPage(EditSession<Network> session) {
        this.session = session;
    }

    /** The fields of any document. */
    public static <D extends Document> List<Field<D>> documentFields() {
        return List.of(
                Field.text("Name", 20, Document::getName, Document::setName),
                Field.text("Description", 40, Document::getDescription, Document::setDescription),
                Field.choice(
                        "Angles in",
                        List.of(AngleUnit.values()),
                        unit -> List.of("gon", "decimal degrees", "degrees, minutes, seconds")
                                .get(unit.ordinal()),
                        Document::getAngleUnit,
                        Document::setAngleUnit),
                Field.choice(
                        "Lengths in",
                        List.of(LengthUnit.values()),
                        LengthUnit::symbol,
                        Document::getLengthUnit,
                        Document::setLengthUnit));
    }

    /** Changing them changes how values are shown and typed, and never where a point is. */
    public static List<Field<Network>> networkFields() {
        List<Field<Network>> fields = new ArrayList<>(documentFields());
        fields.add(Field.choice("Axes", List.of(Axes.values()), Axes::describe, Network::getAxes, Network::setAxes));
        fields.add(Field.flag("Counterclockwise", Network::isCounterclockwise, Network::setCounterclockwise));
        fields.add(Field.flag("Bearings from south", Network::isBearingsFromSouth, Network::setBearingsFromSouth));
        fields.add(Field.text("Coordinate system", 12, Network::getCoordinateSystem, Network::setCoordinateSystem));
        return fields;
    }

    @Override
    public String title() {
        return "Setup";
    }

    @Override
    public Control create(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite top = Widgets.column(sash);
        Widgets.label(
                Widgets.bar(top, 1),
                "Axes and units say how values are shown and typed. Changing them moves no point.");
        values = new FieldList<>(top, session, session.document(), "Network");
        Composite bottom = Widgets.column(sash);
        Composite bar = Widgets.bar(bottom, 3);
        Widgets.stretch(Widgets.label(
                bar, "A linked field book gives observations; a linked network gives its adjusted points as control."));
        Widgets.button(bar, "Link a File…", this::chooseFile);
        Widgets.button(
                bar,
                "Unlink",
                () -> session.edit("Unlink", () -> NetworkEdits.delete(session.document(), links.selected())));
        links = new ElementTable<>(bottom, session);
        sash.setWeights(3, 2);
        return sash;
    }

    /** Links a field book, or a network as control. */
    public void link(IFile file) {
        session.edit("Link", () -> {
            Link link = NetworkFactory.eINSTANCE.createLink();
            link.setKind(
                    SurveyFiles.FIELD_BOOK.equals(file.getFileExtension()) ? LinkKind.FIELD_BOOK : LinkKind.CONTROL);
            link.setPath(Dependencies.linkPath(session.file().getFullPath(), file.getFullPath()));
            session.document().getLinks().add(link);
        });
    }

    @Override
    public void refresh() {
        values.setFields(networkFields());
        links.setContent(
                List.of(
                        Field.text("Linked file", 40, Link::getPath, Link::setPath),
                        Field.shown(
                                "Gives", 14, link -> link.getKind() == LinkKind.CONTROL ? "control" : "observations")),
                session.document().getLinks());
    }

    @Override
    public void showSelection() {
        links.select(session.selection());
    }

    @Override
    public boolean isHomeOf(Element element) {
        return element instanceof Link;
    }

    @Override
    public void setFocus() {
        values.control().setFocus();
    }

    private void chooseFile() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                links.control().getShell(),
                LabelProvider.createTextProvider(
                        file -> ((IFile) file).getFullPath().makeRelative().toString()));
        dialog.setTitle("Link a File");
        dialog.setMessage("Choose a field book, or a network that holds the control.");
        dialog.setHelpAvailable(false);
        Set<IPath> taken = session.document().getLinks().stream()
                .map(link -> Dependencies.target(session.file().getFullPath(), link))
                .collect(Collectors.toSet());
        try {
            dialog.setElements(SurveyFiles.in(session.file().getWorkspace().getRoot()).stream()
                    .filter(file -> !file.equals(session.file()) && !taken.contains(file.getFullPath()))
                    .toArray());
        } catch (CoreException unreadable) {
            session.complain(unreadable.getMessage());
            return;
        }
        if (dialog.open() == Window.OK) {
            link((IFile) dialog.getFirstResult());
        }
    }
}
