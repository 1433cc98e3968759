package org.nonius.engine.traverse;

import java.util.Optional;
import org.nonius.engine.option.Options;
import org.nonius.engine.traverse.course.Course;
import org.nonius.engine.traverse.course.Leg;
import org.nonius.geometry.PlaneVector;

/** Bowditch's rule: in proportion to the sides. */
public final class CompassEngine extends ProportionalEngine {
    @Override
    PlaneVector share(Leg leg) {
        return new PlaneVector(leg.length().value(), leg.length().value());
    }

    @Override
    Optional<String> objection(Course course, Options options) {
        return Optional.empty();
    }
}
