package org.nonius.reduction;

import java.util.List;
import java.util.Optional;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.AngleAccuracy;
import org.nonius.geometry.Angles;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.network.Angle;
import org.nonius.model.network.NetworkFactory;

/**
 * Repetition angles. Their round has the reading to the backsight, a reading after the first turn that settles the full
 * turns, and the reading after the last. The sigma is Hammer's.
 */
final class Repetitions {
    private final AngleAccuracy accuracy;
    private final Sheet.Builder sheet = Sheet.builder("Repetition angles")
            .column("Station")
            .column("Backsight")
            .column("Target")
            .column("Times", Quantity.NUMBER, 0)
            .column("Single", Quantity.DIRECTION, 5)
            .column("Angle", Quantity.DIRECTION, 5)
            .column("Sigma", Quantity.SMALL_ANGLE, 1);

    Repetitions(Options options) {
        accuracy = new AngleAccuracy(options.get(ReductionOptions.POINTING), options.get(ReductionOptions.READING));
    }

    /** Empty if the round lacks one of the other two readings. */
    Optional<Angle> reduce(String station, List<FaceMean> round, Reading last) {
        List<FaceMean> read =
                round.stream().filter(mean -> mean.direction().isPresent()).toList();
        return read.stream()
                .skip(1)
                .filter(mean ->
                        last.getDirection() != null && mean.first().getTarget().equals(last.getTarget()))
                .findFirst()
                .map(first -> {
                    double start = read.get(0).direction().getAsDouble();
                    double single = first.direction().getAsDouble() - start;
                    int times = last.getRepetitions();
                    Angle angle = NetworkFactory.eINSTANCE.createAngle();
                    angle.setBacksight(read.get(0).first().getTarget());
                    angle.setValue(Angles.positive(
                            single + Angles.signed(last.getDirection() - start - times * single) / times));
                    angle.setSigma(accuracy.byRepetition(times));
                    sheet.row()
                            .text(station)
                            .text(angle.getBacksight())
                            .text(last.getTarget())
                            .number(times)
                            .number(Angles.positive(single))
                            .number(angle.getValue())
                            .number(angle.getSigma());
                    return angle;
                });
    }

    Sheet sheet() {
        return sheet.build();
    }
}
