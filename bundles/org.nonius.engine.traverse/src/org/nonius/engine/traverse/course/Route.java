package org.nonius.engine.traverse.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.nonius.model.network.Traverse;

/**
 * The stations of a traverse in order. A loop repeats its first station at the end.
 *
 * @param backsight the orientation at the first station; empty to take the farthest known target
 * @param foresight likewise at the last station
 */
public record Route(String name, List<String> stations, String backsight, String foresight) {
    public static Route of(Traverse traverse) {
        return new Route(
                Objects.toString(traverse.getName(), ""),
                List.copyOf(traverse.getStations()),
                Objects.toString(traverse.getBacksight(), ""),
                Objects.toString(traverse.getForesight(), ""));
    }

    /** Named after its ends. */
    static Route through(List<String> stations) {
        return new Route(stations.get(0) + "–" + stations.get(stations.size() - 1), stations, "", "");
    }

    public int legs() {
        return stations.size() - 1;
    }

    public String first() {
        return stations.get(0);
    }

    public String last() {
        return stations.get(legs());
    }

    public boolean isLoop() {
        return first().equals(last());
    }

    Route reversed() {
        List<String> backwards = new ArrayList<>(stations);
        Collections.reverse(backwards);
        return new Route(name, backwards, foresight, backsight);
    }
}
