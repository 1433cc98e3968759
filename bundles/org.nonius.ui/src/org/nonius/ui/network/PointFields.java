package org.nonius.ui.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.nonius.engine.result.PointResult;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Component;
import org.nonius.model.network.Network;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.query.Notation;
import org.nonius.model.query.Renaming;
import org.nonius.ui.edit.EditSession;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Typing;
import org.nonius.workspace.Dependencies;

/** The columns of points: what is stored, then what the adjustment made of it. */
public final class PointFields {
    private PointFields() {}

    public static List<Field<Point>> of(EditSession<Network> session, Adjuster adjuster) {
        Typing typing = new Typing(Notation.of(session.document()));
        Notation notation = typing.notation;
        List<Field<Point>> fields = new ArrayList<>();
        fields.add(Field.text("Name", 10, Point::getName, (point, name) -> rename(session, point, name)));
        fields.add(Field.choice("Role", Role.VALUES, Role::getLiteral, Point::getPlanRole, Point::setPlanRole));
        for (Component axis : notation.componentOrder().subList(0, 2)) {
            int sign = notation.axisSign(axis);
            fields.add(Field.number(
                    notation.axisName(axis),
                    typing.coordinate,
                    point -> times(sign, axis == Component.NORTH ? point.getNorth() : point.getEast()),
                    (point, value) -> (axis == Component.NORTH
                                    ? (Consumer<Double>) point::setNorth
                                    : (Consumer<Double>) point::setEast)
                            .accept(times(sign, value))));
        }
        Function<Point, Optional<PlaneVector>> position = point -> adjuster.of(point.getName())
                .filter(result -> result.planRole() != Role.FIXED || point.getNorth() == null)
                .flatMap(PointResult::position);
        Function<Point, Optional<PlaneCovariance>> covariance =
                point -> adjuster.of(point.getName()).flatMap(PointResult::covariance);
        fields.add(result("Adjusted x", typing.coordinate, position.andThen(found -> found.map(notation.axes()::x))));
        fields.add(result("Adjusted y", typing.coordinate, position.andThen(found -> found.map(notation.axes()::y))));
        fields.add(result("sx", typing.smallLength, covariance.andThen(found -> found.map(notation::sigmaX))));
        fields.add(result("sy", typing.smallLength, covariance.andThen(found -> found.map(notation::sigmaY))));
        fields.add(
                Field.choice("Height role", Role.VALUES, Role::getLiteral, Point::getHeightRole, Point::setHeightRole));
        fields.add(Field.number("z", typing.length, Point::getHeight, Point::setHeight));
        fields.add(result(
                "Adjusted z",
                typing.coordinate,
                point -> adjuster.of(point.getName())
                        .filter(result -> result.heightRole() != Role.FIXED)
                        .map(result -> Typing.boxed(result.height()))));
        fields.add(result(
                "sz",
                typing.smallLength,
                point -> adjuster.of(point.getName()).map(result -> Typing.boxed(result.sigmaHeight()))));
        boolean northFirst = notation.axes().xIsMeridian();
        fields.add(Field.number(
                "Given sx",
                typing.smallLength,
                northFirst ? Point::getSigmaNorth : Point::getSigmaEast,
                northFirst ? Point::setSigmaNorth : Point::setSigmaEast));
        fields.add(Field.number(
                "Given sy",
                typing.smallLength,
                northFirst ? Point::getSigmaEast : Point::getSigmaNorth,
                northFirst ? Point::setSigmaEast : Point::setSigmaNorth));
        fields.add(Field.number("Given sz", typing.smallLength, Point::getSigmaHeight, Point::setSigmaHeight));
        fields.add(Field.text("Code", 8, Point::getCode, Point::setCode));
        fields.add(Field.text("Note", 20, Point::getNote, Point::setNote));
        return fields;
    }

    /** Whether another file may use the names of this network's points. */
    public static boolean isLinked(EditSession<Network> session) {
        try {
            return !session.document().getLinks().isEmpty()
                    || Dependencies.family(session.file()).size() > 1;
        } catch (CoreException unknown) {
            return true;
        }
    }

    private static Field<Point> result(String heading, Typing.Format format, Function<Point, Optional<Double>> value) {
        return Field.number(heading, format, point -> value.apply(point).orElse(null), null);
    }

    private static Double times(int sign, Double value) {
        return value == null ? null : Double.valueOf(sign * value + 0.0);
    }

    private static void rename(EditSession<Network> session, Point point, String name) {
        Network network = session.document();
        if (name == null
                || network.getPoints().stream().anyMatch(other -> other != point && name.equals(other.getName()))) {
            throw new IllegalArgumentException(
                    name == null ? "a point needs a name" : "there already is a point " + name);
        }
        if (network.getPoints().stream()
                                .filter(other -> Objects.equals(other.getName(), point.getName()))
                                .count()
                        > 1
                || point.getName() == null) {
            point.setName(name);
            return;
        }
        if (isLinked(session) && !isFresh(point)) {
            throw new IllegalArgumentException(
                    "linked files may use this name, so change it with Survey ▸ Rename Point");
        }
        Renaming.rename(network, point.getName(), name);
    }

    /** No other file can know a point that was added since this one was opened. */
    private static boolean isFresh(Point point) {
        return point.getStoredLine() == 0;
    }
}
