package org.nonius.engine.plane;

import java.util.List;
import java.util.Optional;
import org.nonius.geometry.Angles;
import org.nonius.model.network.Angle;

/**
 * Readings at one station that share an orientation: a direction set, or a single angle as two readings.
 *
 * @param pointings in the order in which they were read; a target may recur
 */
public record Fan(String station, List<Pointing> pointings) {
    /** A clockwise reading of the circle. */
    public record Pointing(String target, Measured reading) {}

    /** Without repeats. */
    public List<String> targets() {
        return pointings.stream().map(Pointing::target).distinct().toList();
    }

    /** The mean of the readings to a target. */
    public Optional<Measured> reading(String target) {
        return Measured.meanAngle(pointings.stream()
                .filter(pointing -> pointing.target().equals(target))
                .map(Pointing::reading)
                .toList());
    }

    /** Clockwise from one target to the other. */
    public Optional<Measured> angle(String backsight, String target) {
        return reading(backsight)
                .flatMap(back -> reading(target).map(fore -> fore.minus(back)))
                .map(angle -> new Measured(
                        Angles.positive(angle.value()),
                        angle.sigma(),
                        angle.sources().stream().distinct().toList()));
    }

    /** Whether it stands for one observed angle. */
    public boolean isAngle() {
        return pointings.get(0).reading().sources().get(0) instanceof Angle;
    }
}
