package org.nonius.ui.fieldbook;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nonius.engine.result.Quantity;
import org.nonius.model.fieldbook.Face;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Round;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.query.Notation;
import org.nonius.reduction.FaceMean;
import org.nonius.ui.edit.Field;
import org.nonius.ui.edit.Typing;

/** The columns of stations, readings and instruments. */
final class FieldBookFields {
    final Typing typing;

    /** Each target's mean stands in the row of its last reading. */
    private final Map<Round, Map<Reading, FaceMean>> means = new IdentityHashMap<>();

    FieldBookFields(FieldBook book) {
        typing = new Typing(Notation.of(book));
    }

    List<Field<Station>> stations() {
        return List.of(
                Field.text("Station", 10, Station::getName, Station::setName),
                Field.number("Height", typing.length, Station::getInstrumentHeight, Station::setInstrumentHeight),
                Field.text("Instrument", 10, Station::getInstrument, Station::setInstrument),
                Field.text("Time", 17, Station::getTime, Station::setTime),
                Field.number("°C", typing.number, Station::getTemperature, Station::setTemperature),
                Field.number("hPa", typing.number, Station::getPressure, Station::setPressure),
                Field.text("Note", 20, Station::getNote, Station::setNote));
    }

    List<Field<Reading>> readings() {
        return List.of(
                Field.flag("Use", reading -> !reading.isDisabled(), (reading, used) -> reading.setDisabled(!used)),
                Field.shown(
                        "Round",
                        4,
                        reading -> reading.eContainer() instanceof Round round
                                        && round.eContainer() instanceof Station station
                                ? Integer.toString(station.getRounds().indexOf(round) + 1)
                                : ""),
                Field.choice(
                        "Face",
                        List.of(Face.ONE, Face.TWO),
                        face -> face == Face.TWO ? "II" : "I",
                        reading -> FaceMean.isFaceTwo(reading) ? Face.TWO : Face.ONE,
                        Reading::setFace),
                Field.text("Target", 8, Reading::getTarget, Reading::setTarget),
                Field.number(
                        "Direction", 11, reading -> typing.direction, Reading::getDirection, Reading::setDirection),
                Field.number("Zenith", 11, reading -> typing.direction, Reading::getZenith, Reading::setZenith),
                Field.number(
                        "Slope", 9, reading -> typing.length, Reading::getSlopeDistance, Reading::setSlopeDistance),
                mean("II − I", typing.smallAngle, FaceMean::directionDifference),
                mean("Mean", typing.direction, FaceMean::direction),
                mean("Index", typing.smallAngle, FaceMean::indexError),
                mean("Mean zenith", typing.direction, FaceMean::zenith),
                mean("Mean slope", typing.coordinate, FaceMean::slopeDistance),
                Field.number("Reflector", typing.length, Reading::getTargetHeight, Reading::setTargetHeight),
                Field.number(
                        "Horizontal", typing.length, Reading::getHorizontalDistance, Reading::setHorizontalDistance),
                Field.number("Prism", typing.smallLength, Reading::getPrismConstant, Reading::setPrismConstant),
                Field.number(
                        "Times",
                        5,
                        reading -> new Typing.Format(Quantity.NUMBER, 0, typing.notation),
                        reading -> reading.getRepetitions() == 0 ? null : Double.valueOf(reading.getRepetitions()),
                        (reading, times) -> reading.setRepetitions(times == null ? 0 : times.intValue())),
                Field.text("Code", 8, Reading::getCode, Reading::setCode));
    }

    List<Field<Instrument>> instruments() {
        return List.of(
                Field.text("Instrument", 14, Instrument::getName, Instrument::setName),
                Field.text("Model", 16, Instrument::getModel, Instrument::setModel),
                Field.text("Serial number", 12, Instrument::getSerialNumber, Instrument::setSerialNumber),
                Field.number(
                        "Direction", typing.smallAngle, Instrument::getDirectionSigma, Instrument::setDirectionSigma),
                Field.number("Zenith", typing.smallAngle, Instrument::getZenithSigma, Instrument::setZenithSigma),
                Field.number(
                        "Distance", typing.smallLength, Instrument::getDistanceSigma, Instrument::setDistanceSigma),
                Field.number("ppm", typing.number, Instrument::getDistancePpm, Instrument::setDistancePpm));
    }

    Optional<FaceMean> meanAt(Reading reading) {
        return reading.eContainer() instanceof Round round
                ? Optional.ofNullable(means.computeIfAbsent(
                                round,
                                key -> FaceMean.of(round).stream()
                                        .collect(Collectors.toMap(
                                                mean -> mean.readings()
                                                        .get(mean.readings().size() - 1),
                                                mean -> mean)))
                        .get(reading))
                : Optional.empty();
    }

    private Field<Reading> mean(String heading, Typing.Format format, Function<FaceMean, OptionalDouble> value) {
        return Field.number(
                heading,
                format,
                reading -> Typing.boxed(meanAt(reading).map(value).orElse(OptionalDouble.empty())),
                null);
    }
}
