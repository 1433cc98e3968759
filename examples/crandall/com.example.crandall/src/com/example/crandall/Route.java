package com.example.crandall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nonius.model.network.Traverse;

/**
 * A traverse from one fixed point to another, or back to the first.
 *
 * @param backsight the fixed point that orients the first station
 * @param foresight likewise for the last; without it nothing checks the angles
 */
record Route(String backsight, List<String> stations, Optional<String> foresight) {
    /** The first traverse that the network defines, or else the first chain of distances between fixed points. */
    static Optional<Route> find(List<Traverse> defined, Measurements measured) {
        if (!defined.isEmpty()) {
            Traverse traverse = defined.get(0);
            return along(
                    traverse.getStations(),
                    Optional.ofNullable(traverse.getBacksight()),
                    Optional.ofNullable(traverse.getForesight()),
                    measured);
        }
        return measured.control().keySet().stream()
                .flatMap(start -> measured.neighbours(start).stream().map(next -> chain(start, next, measured)))
                .flatMap(stations -> along(stations, Optional.empty(), Optional.empty(), measured).stream())
                .findFirst();
    }

    String start() {
        return stations.get(0);
    }

    String end() {
        return stations.get(stations.size() - 1);
    }

    /** The point sighted before the station with this index, and for index + 2 the one after it. */
    String sighted(int index) {
        return index == 0 ? backsight : index > stations.size() ? foresight.orElseThrow() : stations.get(index - 1);
    }

    private static List<String> chain(String start, String second, Measurements measured) {
        List<String> stations = new ArrayList<>(List.of(start, second));
        String last = second;
        while (!measured.control().containsKey(last)
                && measured.neighbours(last).size() == 2) {
            List<String> next = new ArrayList<>(measured.neighbours(last));
            next.remove(stations.get(stations.size() - 2));
            last = next.get(0);
            stations.add(last);
        }
        return stations;
    }

    /** Empty unless it is fixed at both ends and nowhere between, oriented at the start, and measured throughout. */
    private static Optional<Route> along(
            List<String> stations, Optional<String> backsight, Optional<String> foresight, Measurements measured) {
        int last = stations.size() - 1;
        for (int i = 0; i <= last; i++) {
            boolean isEnd = i == 0 || i == last;
            if (measured.control().containsKey(stations.get(i)) != isEnd
                    || i > 0
                            && measured.distances(stations.get(i - 1), stations.get(i))
                                    .isEmpty()
                    || !isEnd
                            && (stations.lastIndexOf(stations.get(i)) != i
                                    || measured.angle(stations.get(i), stations.get(i - 1), stations.get(i + 1))
                                            .isEmpty())) {
                return Optional.empty();
            }
        }
        if (last < 2) {
            return Optional.empty();
        }
        Optional<String> closing = measured.control().keySet().stream()
                .filter(target -> foresight.orElse(target).equals(target))
                .filter(target -> measured.angle(stations.get(last), stations.get(last - 1), target)
                        .isPresent())
                .findFirst();
        return measured.control().keySet().stream()
                .filter(target -> backsight.orElse(target).equals(target))
                .filter(target ->
                        measured.angle(stations.get(0), target, stations.get(1)).isPresent())
                .findFirst()
                .map(target -> new Route(target, List.copyOf(stations), closing));
    }
}
