package org.nonius.model.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.nonius.model.network.Component;
import org.nonius.model.network.Correlation;
import org.nonius.model.network.Network;
import org.nonius.model.network.Observation;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Observations;

/** A correlation joins two different numbers of its group, once, with a coefficient between −1 and 1. */
final class CorrelationRule implements Rule<Network> {
    @Override
    public void check(Network network, Consumer<Finding> findings) {
        for (ObservationGroup group : network.getGroups()) {
            if (!group.getCorrelations().isEmpty()) {
                check(group, findings);
            }
        }
    }

    private static void check(ObservationGroup group, Consumer<Finding> findings) {
        Map<String, Integer> uses = new HashMap<>();
        for (Observation observation : group.getObservations()) {
            for (Component component : Observations.components(observation)) {
                if (observation.getLabel() != null) {
                    uses.merge(Observations.key(observation.getLabel(), component), 1, Integer::sum);
                }
            }
        }
        Set<Set<String>> pairs = new HashSet<>();
        for (Correlation correlation : group.getCorrelations()) {
            String first = Observations.key(correlation.getFirst(), correlation.getFirstComponent());
            String second = Observations.key(correlation.getSecond(), correlation.getSecondComponent());
            Double coefficient = correlation.getCoefficient();
            String fault = null;
            if (uses.getOrDefault(first, 0) != 1 || uses.getOrDefault(second, 0) != 1 || first.equals(second)) {
                fault = "does not name exactly two observed numbers of its group";
            } else if (coefficient == null || Math.abs(coefficient) >= 1) {
                fault = "needs a coefficient between -1 and 1";
            } else if (!pairs.add(Set.of(first, second))) {
                fault = "is given twice";
            }
            if (fault != null) {
                Finding finding = Finding.error(
                                "bad-correlation",
                                "The correlation of " + first + " and " + second + " " + fault + ", so "
                                        + Labels.subject(group) + " cannot be weighted.")
                        .about(group);
                findings.accept(Location.of(correlation).map(finding::at).orElse(finding));
            }
        }
    }
}
