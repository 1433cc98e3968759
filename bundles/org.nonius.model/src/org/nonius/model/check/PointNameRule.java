package org.nonius.model.check;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.nonius.model.network.Network;
import org.nonius.model.network.Point;

/** Each point has a name of its own. Of two points with one name neither is used, as either could be meant. */
final class PointNameRule implements Rule<Network> {
    @Override
    public void check(Network network, Consumer<Finding> findings) {
        Set<String> names = new HashSet<>();
        for (Point point : network.getPoints()) {
            if (Rule.isBlank(point.getName())) {
                findings.accept(
                        Finding.error("missing-name", "A point has no name.").about(point));
            } else if (!names.add(point.getName())) {
                findings.accept(Finding.error(
                                "duplicate-point",
                                "Point " + point.getName() + " is listed more than once. Rename or delete one of them.")
                        .about(point));
            }
        }
    }
}
