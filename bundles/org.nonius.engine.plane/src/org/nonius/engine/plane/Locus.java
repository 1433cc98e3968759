package org.nonius.engine.plane;

import java.util.List;
import java.util.Optional;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Circle;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;

/** A line of position: where one observation allows a point to be. */
public sealed interface Locus {
    /** Roughly how far the position is from the locus, in metres. */
    double misfit(PlaneVector position);

    /** The full line or circle that it is part of. */
    Locus carrier();

    /** Whether one of two solutions fits so much better that the other can be ruled out. All in metres. */
    static boolean clearlyBetter(double misfit, double otherMisfit, double sightLength) {
        return otherMisfit > 3 * misfit + tolerance(sightLength);
    }

    /** What rough starting values may be off by. */
    static double tolerance(double sightLength) {
        return 0.05 + 2e-4 * sightLength;
    }

    /** None, one or two points. */
    default List<PlaneVector> cut(Locus other) {
        Locus mine = carrier();
        Locus theirs = other.carrier();
        if (mine instanceof Ahead first) {
            return theirs instanceof Ahead second
                    ? first.ray().cut(second.ray()).stream().toList()
                    : first.ray().cut(((Around) theirs).circle());
        }
        return theirs instanceof Around second ? ((Around) mine).circle().cut(second.circle()) : theirs.cut(mine);
    }

    /** The bearing of the locus at a position on it, or the opposite one. */
    default double tangent(PlaneVector position) {
        return carrier() instanceof Ahead ahead
                ? ahead.ray().bearing()
                : ((Around) carrier()).circle().centre().bearingTo(position) + Math.PI / 2;
    }

    /** On a ray from a known point. */
    record Ahead(Ray ray) implements Locus {
        @Override
        public double misfit(PlaneVector position) {
            return ray.along(position) > 0
                    ? Math.abs(ray.across(position))
                    : ray.origin().distanceTo(position);
        }

        @Override
        public Locus carrier() {
            return this;
        }
    }

    /** At a distance from a known point. */
    record Around(Circle circle) implements Locus {
        @Override
        public double misfit(PlaneVector position) {
            return Math.abs(circle.centre().distanceTo(position) - circle.radius());
        }

        @Override
        public Locus carrier() {
            return this;
        }
    }

    /** Where the second of two known points is seen this angle clockwise of the first. */
    record Seeing(PlaneVector first, PlaneVector second, double angle) implements Locus {
        @Override
        public double misfit(PlaneVector position) {
            double error = Angles.signed(position.bearingTo(second) - position.bearingTo(first) - angle);
            return Math.abs(error)
                    * position.distanceTo(first)
                    * position.distanceTo(second)
                    / first.distanceTo(second);
        }

        @Override
        public Locus carrier() {
            Optional<Circle> circle = Circle.subtending(first, second, angle);
            return circle.isPresent() ? new Around(circle.get()) : new Ahead(new Ray(first, first.bearingTo(second)));
        }
    }
}
