package org.nonius.reduction;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.RecordedPoint;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Setting;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Roles;

/**
 * The points of a network as a field book adds to them. A book's own control serves only where the network has none.
 */
final class BookPoints {
    /** Metres by which the instrument's control may differ from the network's, and still be the same. */
    private static final double SAME = 0.01;

    /** Whether the network lies in the frame of the coordinates and bearings that the instrument held. */
    final boolean onOwnControl;

    private final Network network;
    private final Map<String, Point> points = new HashMap<>();

    /** The points that were made here, whose roles follow from what is measured. */
    private final Set<Point> made = new HashSet<>();

    private final boolean free;
    private final boolean hasHeights;

    BookPoints(Network network, List<FieldBook> books, Consumer<Finding> findings) {
        this.network = network;
        boolean wasEmpty = network.getPoints().isEmpty();
        network.getPoints().forEach(point -> points.put(point.getName(), point));
        boolean lacksControl = network.getPoints().stream().noneMatch(point -> isHeld(point.getPlanRole()));
        List<RecordedPoint> control = books.stream()
                .flatMap(book -> book.getPoints().stream())
                .filter(point -> point.isControl() && !point.isDisabled())
                .toList();
        List<RecordedPoint> shared = control.stream()
                .filter(point -> point.getNorth() != null && isControl(point.getName()))
                .toList();
        onOwnControl = lacksControl || !shared.isEmpty() && shared.stream().allMatch(this::agrees);
        if (lacksControl) {
            control.forEach(this::hold);
        } else if (!onOwnControl && !control.isEmpty()) {
            findings.accept(Finding.info(
                    "own-control-unused",
                    "The network has control, so the coordinates that the instrument held are not used."));
        }
        hasHeights = network.getPoints().stream().anyMatch(point -> isHeld(point.getHeightRole()));
        free = wasEmpty && network.getPoints().isEmpty();
        if (free && network.getSettings().stream().noneMatch(setting -> "datum".equals(setting.getKey()))) {
            Setting datum = NetworkFactory.eINSTANCE.createSetting();
            datum.setKey("datum");
            datum.setValue("free");
            network.getSettings().add(datum);
            findings.accept(Finding.warning(
                    "no-control",
                    "The job has no control, so it is a free network in"
                            + " a frame of its own. Name a control file to place it."));
        }
    }

    /** Makes it a new point in the plan, unless the network lists it. */
    void place(String name, @Nullable String code, Element origin) {
        Point point = point(name);
        if (made.contains(point) && point.getPlanRole() == Role.NONE) {
            point.setPlanRole(Role.NEW);
            point.setCode(code);
            Reduction.locate(point, origin);
        }
    }

    boolean isControl(String name) {
        return points.containsKey(name) && isHeld(points.get(name).getPlanRole());
    }

    /**
     * Where the job's own coordinates of a point disagree with the result. Often a setting was misread, or north and
     * east swapped.
     */
    static Optional<Finding> compare(List<FieldBook> books, Map<String, PlaneVector> positions) {
        Map<RecordedPoint, Double> offsets = new LinkedHashMap<>();
        books.stream()
                .flatMap(book -> book.getPoints().stream())
                .filter(point -> !point.isDisabled()
                        && point.getNorth() != null
                        && point.getEast() != null
                        && positions.containsKey(point.getName()))
                .forEach(point -> offsets.put(
                        point,
                        positions.get(point.getName()).distanceTo(new PlaneVector(point.getNorth(), point.getEast()))));
        offsets.values().removeIf(offset -> offset < 10 * SAME);
        return offsets.keySet().stream()
                .max(Comparator.comparingDouble(offsets::get))
                .map(worst -> Finding.warning(
                                "differs-from-instrument",
                                "The instrument's own coordinates differ from the result by more than 0.1 m for "
                                        + Labels.count(offsets.size(), "point") + "; for " + worst.getName() + " by "
                                        + Decimals.fixed(offsets.get(worst), 3) + " m.")
                        .about(worst));
    }

    /** Whether the network has any use for heights. */
    boolean wantsHeights() {
        return hasHeights || free;
    }

    /** Gives both points a height, unless the network lists one of them without. */
    boolean joinHeights(String from, String to) {
        List<Point> ends = List.of(point(from), point(to));
        if (ends.stream().anyMatch(point -> point.getHeightRole() == Role.NONE && !made.contains(point))) {
            return false;
        }
        ends.stream()
                .filter(point -> point.getHeightRole() == Role.NONE)
                .forEach(point -> point.setHeightRole(Role.NEW));
        return true;
    }

    private Point point(String name) {
        return points.computeIfAbsent(name, absent -> {
            Point point = NetworkFactory.eINSTANCE.createPoint();
            point.setName(name);
            network.getPoints().add(point);
            made.add(point);
            return point;
        });
    }

    private boolean agrees(RecordedPoint recorded) {
        Point point = points.get(recorded.getName());
        return point.getNorth() != null
                && point.getEast() != null
                && recorded.getEast() != null
                && Math.hypot(point.getNorth() - recorded.getNorth(), point.getEast() - recorded.getEast()) < SAME;
    }

    private void hold(RecordedPoint recorded) {
        Point point = point(recorded.getName());
        if (made.contains(point)) {
            Reduction.locate(point, recorded);
            point.setCode(recorded.getCode());
            if (recorded.getNorth() != null && recorded.getEast() != null) {
                point.setNorth(recorded.getNorth());
                point.setEast(recorded.getEast());
                point.setPlanRole(Role.FIXED);
            }
            if (recorded.getHeight() != null) {
                point.setHeight(recorded.getHeight());
                point.setHeightRole(Role.FIXED);
            }
        }
    }

    private static boolean isHeld(Role role) {
        return Roles.isControl(role) || role == Role.DATUM;
    }
}
