package org.nonius.io.gama;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.PlaneVector;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Point;
import org.nonius.model.network.Position;
import org.nonius.model.network.Role;
import org.nonius.model.storage.InputException;

/** Reads {@code point} elements. Those with one id merge, and {@code fix} wins over {@code adj}. */
final class PointReader {
    private static final Pattern ROLES = Pattern.compile("(xy|XY)?([zZ])?");

    private final XmlInput xml;
    private final Network network;
    private final List<Finding> findings;
    private final Map<String, Point> points = new HashMap<>();
    /** The points whose values come from a {@code coordinates} element, which a later tag may freely replace. */
    private final Set<Point> observed = new HashSet<>();

    PointReader(XmlInput xml, Network network, List<Finding> findings) {
        this.xml = xml;
        this.network = network;
        this.findings = findings;
    }

    void read() throws InputException {
        read(false);
    }

    /** For a point within {@code coordinates}, which is also an observation. */
    Position readObserved() throws InputException {
        return read(true);
    }

    /** The name as its point holds it, if that is known yet. A million copies of names take room. */
    String shared(String name) {
        Point point = points.get(name);
        return point == null ? name : point.getName();
    }

    private Position read(boolean isObservation) throws InputException {
        String id = xml.require("id");
        xml.describe("point " + id);
        Position given = NetworkFactory.eINSTANCE.createPosition();
        given.setFrom(id);
        given.setSourceLine(xml.line());
        Double x = xml.takeNumber("x");
        Double y = xml.takeNumber("y");
        if (x != null && y != null) {
            PlaneVector position = network.getAxes().position(x, y);
            given.setNorth(position.north());
            given.setEast(position.east());
        } else if (x != null || y != null) {
            throw xml.error("x and y must be given together");
        }
        given.setUp(xml.takeNumber("z"));
        Point point = points.computeIfAbsent(id, this::create);
        readRoles(point, "adj");
        readRoles(point, "fix");
        merge(point, given, isObservation);
        xml.endEmpty();
        return given;
    }

    private Point create(String id) {
        Point point = NetworkFactory.eINSTANCE.createPoint();
        point.setName(id);
        point.setSourceLine(xml.line());
        network.getPoints().add(point);
        return point;
    }

    private void merge(Point point, Position given, boolean isObservation) {
        boolean movesPlan = differs(point.getNorth(), given.getNorth()) || differs(point.getEast(), given.getEast());
        boolean movesHeight = differs(point.getHeight(), given.getUp());
        boolean movesControl =
                movesPlan && point.getPlanRole() == Role.FIXED || movesHeight && point.getHeightRole() == Role.FIXED;
        if (isObservation ? movesControl : (movesPlan || movesHeight) && !observed.contains(point)) {
            findings.add(Finding.warning(
                            "conflicting-point",
                            "Point " + point.getName() + " is given again with other coordinates than in line "
                                    + point.getSourceLine() + ". These later ones are used.")
                    .about(point)
                    .at(xml.location()));
        }
        if (isObservation) {
            observed.add(point);
        }
        if (given.getNorth() != null) {
            point.setNorth(given.getNorth());
            point.setEast(given.getEast());
        }
        if (given.getUp() != null) {
            point.setHeight(given.getUp());
        }
    }

    private void readRoles(Point point, String attribute) throws InputException {
        String letters = xml.take(attribute).orElse("");
        Matcher groups = ROLES.matcher(letters);
        if (!groups.matches()) {
            throw xml.error(attribute + " \"" + letters + "\" is not xy, z or xyz, in small letters or capitals");
        }
        point.setPlanRole(role(point.getPlanRole(), attribute, groups.group(1)));
        point.setHeightRole(role(point.getHeightRole(), attribute, groups.group(2)));
    }

    private static Role role(Role before, String attribute, @Nullable String letters) {
        if (letters == null || before == Role.FIXED) {
            return before;
        }
        return attribute.equals("fix") ? Role.FIXED : Character.isUpperCase(letters.charAt(0)) ? Role.DATUM : Role.NEW;
    }

    private static boolean differs(@Nullable Double before, @Nullable Double now) {
        return before != null && now != null && before.doubleValue() != now.doubleValue();
    }
}
