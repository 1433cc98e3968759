package org.nonius.engine.network.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.nonius.engine.network.equation.Equation;
import org.nonius.model.base.Element;

/**
 * A possible cause, as what it adds to the observed values: a known amount, or unknown multiples of some patterns.
 *
 * @param improbability −2 ln of how likely it is beforehand, against a plain blunder in one observation
 * @param sentence tells of it, given the multiples
 */
record Cause(
        String code,
        Element subject,
        Map<Equation, Double> known,
        List<Map<Equation, Double>> patterns,
        double improbability,
        Function<double[], String> sentence) {
    /** One of so many alternatives of its kind. */
    static Cause exact(
            String code, Equation subject, Map<Equation, Double> errors, double alternatives, String sentence) {
        return new Cause(code, subject.source, errors, List.of(), 2 * Math.log(alternatives), none -> sentence);
    }

    Set<Equation> support() {
        Set<Equation> all = new LinkedHashSet<>(known.keySet());
        patterns.forEach(pattern -> all.addAll(pattern.keySet()));
        return all;
    }
}
