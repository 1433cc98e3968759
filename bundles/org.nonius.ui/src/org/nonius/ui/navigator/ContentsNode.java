package org.nonius.ui.navigator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.Intersection;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Parcel;
import org.nonius.model.network.Point;
import org.nonius.model.network.Traverse;
import org.nonius.ui.Icons;

/** An element of a file, or a heading over several. It holds no reference to the document. */
public final class ContentsNode {
    private final IFile file;
    private final String label;
    private final String icon;
    private final String address;
    private final List<ContentsNode> children;

    ContentsNode(IFile file, String label, String icon, String address, List<ContentsNode> children) {
        this.file = file;
        this.label = label;
        this.icon = icon;
        this.address = address;
        this.children = children;
    }

    /** A heading for each kind of element that the document has. */
    public static List<ContentsNode> of(IFile file, Document document) {
        List<ContentsNode> headings = new ArrayList<>();
        if (document instanceof Network network) {
            headings.add(heading(file, "Points", "point", leaves(file, "points", network.getPoints(), Point::getName)));
            Map<String, ContentsNode> stations = new LinkedHashMap<>();
            for (int group = 0; group < network.getGroups().size(); group++) {
                List<Observation> observations = network.getGroups().get(group).getObservations();
                for (int i = 0; i < observations.size(); i++) {
                    if (observations.get(i) instanceof AngularObservation sight
                            && !stations.containsKey(sight.getFrom())) {
                        stations.put(
                                sight.getFrom(),
                                new ContentsNode(
                                        file,
                                        sight.getFrom(),
                                        "station",
                                        "@groups." + group + "/@observations." + i,
                                        List.of()));
                    }
                }
            }
            headings.add(heading(file, "Stations", "station", List.copyOf(stations.values())));
            headings.add(heading(
                    file,
                    "Traverses",
                    "traverse",
                    leaves(file, "traverses", network.getTraverses(), Traverse::getName)));
            headings.add(heading(
                    file,
                    "Intersections",
                    "intersection",
                    leaves(file, "intersections", network.getIntersections(), Intersection::getName)));
            headings.add(
                    heading(file, "Parcels", "parcel", leaves(file, "parcels", network.getParcels(), Parcel::getName)));
        } else if (document instanceof FieldBook book) {
            headings.add(heading(
                    file, "Stations", "station", leaves(file, "stations", book.getStations(), Station::getName)));
        }
        headings.removeIf(heading -> heading.children.isEmpty());
        return headings;
    }

    public IFile file() {
        return file;
    }

    public String label() {
        return label;
    }

    public String icon() {
        return icon;
    }

    /** Of its element; empty for a heading. */
    public String address() {
        return address;
    }

    public List<ContentsNode> children() {
        return children;
    }

    private static ContentsNode heading(IFile file, String label, String icon, List<ContentsNode> children) {
        return new ContentsNode(file, label + " (" + children.size() + ")", icon, "", children);
    }

    private static <T extends Element> List<ContentsNode> leaves(
            IFile file, String feature, List<T> elements, Function<T, String> name) {
        return IntStream.range(0, elements.size())
                .mapToObj(i -> new ContentsNode(
                        file,
                        Objects.toString(name.apply(elements.get(i)), "?"),
                        Icons.of(elements.get(i)),
                        "@" + feature + "." + i,
                        List.of()))
                .toList();
    }
}
