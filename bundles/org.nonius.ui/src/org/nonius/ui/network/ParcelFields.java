package org.nonius.ui.network;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nonius.cadastre.ParcelArea;
import org.nonius.engine.result.Quantity;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.LengthUnit;
import org.nonius.model.network.Corner;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Parcel;
import org.nonius.model.network.Ring;
import org.nonius.model.query.Notation;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Typing;

/**
 * The values of a parcel. Its boundary is typed as "A, B r25, C; D, E, F": radii after their corners, holes after
 * semicolons.
 */
public final class ParcelFields {
    private static final Pattern CORNER = Pattern.compile("(.+?)(?:\\s+([rR])\\s*(-?[\\d.]+))?");

    private ParcelFields() {}

    public static List<Field<Parcel>> of(Network network, Adjuster adjuster) {
        Notation notation = Notation.of(network);
        Typing.Format area = new Typing.Format(Quantity.AREA, 2, notation);
        BiFunction<String, Function<ParcelArea, OptionalDouble>, Field<Parcel>> computed =
                (heading, value) -> Field.number(
                        heading,
                        area,
                        parcel -> Typing.boxed(adjuster.computation()
                                .flatMap(computation -> computation.area(parcel))
                                .map(value)
                                .orElse(OptionalDouble.empty())),
                        null);
        return List.of(
                Field.text("Name", 8, Parcel::getName, Parcel::setName),
                Field.<Parcel>shown("Boundary", 32, parcel -> show(parcel, notation.lengthUnit()))
                        .withSetter((parcel, text) -> parse(parcel, text, notation.lengthUnit())),
                computed.apply("Grid area", parcel -> OptionalDouble.of(parcel.grid())),
                computed.apply("Sigma", ParcelArea::sigma),
                computed.apply("Ground area", parcel -> OptionalDouble.of(parcel.ground())),
                Field.number("Registered", area, Parcel::getRegisteredArea, Parcel::setRegisteredArea),
                computed.apply("Difference", ParcelArea::difference),
                Field.text("Block", 6, Parcel::getBlock, Parcel::setBlock));
    }

    /** Within an edit. The first corner may be repeated at the end. */
    public static Parcel add(Network network, List<String> corners) {
        Parcel parcel = NetworkFactory.eINSTANCE.createParcel();
        parcel.setName(NetworkEdits.freeName(network.getParcels().stream().map(Parcel::getName), ""));
        Ring ring = NetworkFactory.eINSTANCE.createRing();
        for (String name : corners.stream().distinct().toList()) {
            Corner corner = NetworkFactory.eINSTANCE.createCorner();
            corner.setPoint(name);
            ring.getCorners().add(corner);
        }
        parcel.getRings().add(ring);
        network.getParcels().add(parcel);
        return parcel;
    }

    private static String show(Parcel parcel, LengthUnit unit) {
        return parcel.getRings().stream()
                .map(ring -> ring.getCorners().stream()
                        .map(corner -> corner.getPoint()
                                + (corner.getRadius() == null
                                        ? ""
                                        : (corner.isMajorArc() ? " R" : " r")
                                                + Decimals.trimmed(unit.fromMetres(corner.getRadius()), 6)))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    private static void parse(Parcel parcel, String text, LengthUnit unit) {
        parcel.getRings().clear();
        for (String names : text.split(";")) {
            Ring ring = NetworkFactory.eINSTANCE.createRing();
            for (String word : names.split(",")) {
                Matcher parts = CORNER.matcher(word.strip());
                if (!parts.matches()) {
                    throw new IllegalArgumentException("a corner has no name");
                }
                Corner corner = NetworkFactory.eINSTANCE.createCorner();
                corner.setPoint(parts.group(1));
                corner.setRadius(
                        parts.group(3) == null ? null : Double.valueOf(unit.toMetres(Decimals.parse(parts.group(3)))));
                corner.setMajorArc("R".equals(parts.group(2)));
                ring.getCorners().add(corner);
            }
            parcel.getRings().add(ring);
        }
    }
}
