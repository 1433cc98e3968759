package org.nonius.engine.intersection.flucht;

import org.nonius.duplex.Beam;
import org.nonius.engine.plane.Measured;
import org.nonius.geometry.Axes;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;
import org.nonius.model.query.Notation;

/** A reading after its field book was oriented. */
public record OrientedRay(String station, Ray ray, Measured reading) {
    /** As the machine takes it: in the network's axes and length unit. */
    public Beam beam(Notation notation) {
        Axes axes = notation.axes();
        PlaneVector unit = PlaneVector.polar(ray.bearing(), 1);
        return new Beam(
                station,
                notation.lengthUnit().fromMetres(axes.x(ray.origin())),
                notation.lengthUnit().fromMetres(axes.y(ray.origin())),
                Math.atan2(axes.y(unit), axes.x(unit)));
    }
}
