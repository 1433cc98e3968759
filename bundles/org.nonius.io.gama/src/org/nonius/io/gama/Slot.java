package org.nonius.io.gama;

import java.util.List;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.Component;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Triple;
import org.nonius.model.query.Notation;
import org.nonius.model.query.Observations;

/**
 * One row of a cluster's covariance matrix.
 *
 * @param unit what one unit of the file (mm, cc or second) is in the model; negative if the file counts the other way
 */
record Slot(Observation observation, Component component, double unit) {
    static final double MILLIMETRE = 0.001;

    /** In the order x, y, z. */
    static List<Slot> of(Triple triple, Notation notation) {
        return notation.componentOrder().stream()
                .filter(component -> Observations.value(triple, component) != null)
                .map(component -> new Slot(triple, component, notation.axisSign(component) * MILLIMETRE))
                .toList();
    }

    void setSigma(double inFileUnits) {
        double sigma = Math.abs(unit) == MILLIMETRE ? inFileUnits / 1000 : inFileUnits * Math.abs(unit);
        if (observation instanceof AngularObservation angle) {
            angle.setSigma(sigma);
        } else if (observation instanceof LinearObservation length) {
            length.setSigma(sigma);
        } else if (component == Component.NORTH) {
            ((Triple) observation).setSigmaNorth(sigma);
        } else if (component == Component.EAST) {
            ((Triple) observation).setSigmaEast(sigma);
        } else {
            ((Triple) observation).setSigmaUp(sigma);
        }
    }

    String key() {
        return Observations.key(observation.getLabel(), component);
    }
}
