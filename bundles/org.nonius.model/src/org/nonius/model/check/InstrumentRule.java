package org.nonius.model.check;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.base.Evidence;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.query.Labels;

/** Instruments have names of their own and possible accuracies, and set-ups name only those. */
final class InstrumentRule implements Rule<FieldBook> {
    @Override
    public void check(FieldBook book, Consumer<Finding> findings) {
        Set<String> names = new HashSet<>();
        for (Instrument instrument : book.getInstruments()) {
            if (Rule.isBlank(instrument.getName()) || !names.add(instrument.getName())) {
                findings.accept(
                        Finding.error("duplicate-instrument", Labels.title(instrument) + " needs a name of its own.")
                                .about(instrument));
            }
            if (Rule.notPositive(instrument.getDirectionSigma())
                    || Rule.notPositive(instrument.getZenithSigma())
                    || Rule.notPositive(instrument.getDistanceSigma())
                    || Rule.notPositive(instrument.getLevellingSigma())) {
                findings.accept(Finding.error(
                                "zero-sigma",
                                Labels.title(instrument) + " has a standard deviation that is not above zero.")
                        .about(instrument));
            }
        }
        book.getStations().forEach(station -> require(station.getInstrument(), names, station, findings));
        book.getLevellingRuns().forEach(run -> require(run.getInstrument(), names, run, findings));
    }

    private static void require(
            @Nullable String instrument, Set<String> names, Evidence user, Consumer<Finding> findings) {
        if (instrument != null && !user.isDisabled() && !names.contains(instrument)) {
            findings.accept(Finding.error(
                            "unknown-instrument",
                            Labels.title(user) + " names instrument " + instrument
                                    + ", which is not in the field book.")
                    .about(user));
        }
    }
}
