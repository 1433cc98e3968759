package org.nonius.reduction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.engine.option.Options;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Angles;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.base.Element;
import org.nonius.model.base.Evidence;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Location;
import org.nonius.model.check.Severity;
import org.nonius.model.check.Validation;
import org.nonius.model.fieldbook.Correction;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.fieldbook.FieldBookFactory;
import org.nonius.model.fieldbook.Instrument;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Round;
import org.nonius.model.fieldbook.Station;
import org.nonius.model.network.Bearing;
import org.nonius.model.network.Component;
import org.nonius.model.network.Direction;
import org.nonius.model.network.Distance;
import org.nonius.model.network.HeightDifference;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Sight;
import org.nonius.model.network.ZenithAngle;
import org.nonius.model.query.Labels;

/** Adds field books to a network: a direction set for each round, with grid distances and height differences. */
public final class Reduction {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    /** Faces that differ by more, in radians and in metres, cannot be the same pointing. */
    private static final double FACES_APART = Math.toRadians(0.1);

    private static final double DISTANCES_APART = 0.1;

    /** Of taping the heights of instrument and target, in metres. */
    private static final double TAPED_HEIGHTS = 0.002;

    private final Network network;
    private final Sigmas defaults;
    private final Consumer<Finding> findings;
    private final BookPoints points;
    private final Corrections corrections;
    private final Repetitions repetitions;
    private final Levelling levelling;
    private final AngleSheets angles = new AngleSheets();
    private final Set<Element> faulty = new HashSet<>();

    /** The points that earlier set-ups have measured. */
    private final Set<String> placed = new HashSet<>();

    private final Set<List<String>> bearings = new HashSet<>();
    private final Map<String, List<Reading>> partlyUsed = new LinkedHashMap<>();

    private Reduction(
            Network network, List<FieldBook> books, Options options, Sigmas defaults, Consumer<Finding> findings) {
        this.network = network;
        this.defaults = defaults;
        this.findings = findings;
        points = new BookPoints(network, books, findings);
        corrections = new Corrections(GridFactor.of(network, options, findings), options);
        repetitions = new Repetitions(options);
        levelling = new Levelling(points, findings);
    }

    /**
     * A name that the network lacks becomes a new point. The field books are not changed.
     *
     * @param options of {@link ReductionOptions}
     * @param defaults for the sigmas of trigonometric heights, where the instrument has none
     * @return the sheets that show each step
     */
    public static List<Sheet> addTo(
            Network network, List<FieldBook> books, Options options, Sigmas defaults, Consumer<Finding> findings) {
        Reduction reduction = new Reduction(network, books, options, defaults, findings);
        books.forEach(reduction::addBook);
        reduction.partlyUsed.forEach((why, readings) -> findings.accept(Finding.warning(
                        "not-reduced",
                        Labels.title(readings.get(0))
                                + (readings.size() > 1 ? " and " + (readings.size() - 1) + " more: " : ": ") + why
                                + ".")
                .about(readings.get(0))));
        return Stream.concat(
                        reduction.angles.sheets().stream(),
                        Stream.of(
                                reduction.repetitions.sheet(),
                                reduction.corrections.sheet(),
                                reduction.levelling.sheet()))
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
    }

    /** A warning if the coordinates that the instruments recorded disagree with these. */
    public static Optional<Finding> compare(List<FieldBook> books, Map<String, PlaneVector> positions) {
        return BookPoints.compare(books, positions);
    }

    static Finding leftOut(Evidence evidence, String why) {
        return Finding.warning("not-reduced", Labels.title(evidence) + " is left out: " + why + ".")
                .about(evidence);
    }

    /** Lets findings about what was made lead to the line that it was made from. */
    static void locate(Element made, Element origin) {
        Location.of(origin).ifPresent(place -> {
            made.setSourceFile(place.file());
            made.setSourceLine(place.line());
        });
    }

    private void addBook(FieldBook book) {
        for (Finding finding : Validation.check(book)) {
            findings.accept(finding);
            finding.element()
                    .filter(element -> finding.severity() == Severity.ERROR)
                    .ifPresent(faulty::add);
        }
        book.getStations().stream()
                .filter(this::isUsable)
                .forEach(station -> addStation(station, instrument(book, station.getInstrument())));
        book.getLevellingRuns().stream()
                .filter(this::isUsable)
                .forEach(run -> network.getGroups()
                        .add(levelling.reduce(
                                run,
                                this::isUsable,
                                instrument(book, run.getInstrument()).getLevellingSigma())));
        network.getGroups().removeIf(group -> group.getObservations().isEmpty());
    }

    private static Instrument instrument(FieldBook book, @Nullable String name) {
        return book.getInstruments().stream()
                .filter(candidate -> Objects.equals(candidate.getName(), name))
                .findFirst()
                .orElseGet(FieldBookFactory.eINSTANCE::createInstrument);
    }

    private boolean isUsable(Evidence evidence) {
        return !evidence.isDisabled() && !faulty.contains(evidence);
    }

    private boolean isUsable(FaceMean mean) {
        boolean apart = Math.abs(mean.directionDifference().orElse(0)) > FACES_APART
                || Math.abs(mean.indexError().orElse(0)) > FACES_APART;
        if (apart || mean.distanceDifference() > DISTANCES_APART) {
            findings.accept(Finding.error(
                            "faces-disagree",
                            Labels.title(mean.first()) + " is left out: its two faces disagree by more than "
                                    + (apart ? "0.1°." : "0.1 m."))
                    .about(mean.first()));
            return false;
        }
        return mean.readings().stream().allMatch(this::isUsable);
    }

    private void addStation(Station station, Instrument instrument) {
        List<List<FaceMean>> rounds = new ArrayList<>();
        for (Round round : station.getRounds().stream().filter(this::isUsable).toList()) {
            List<FaceMean> means =
                    FaceMean.of(round).stream().filter(this::isUsable).toList();
            ObservationGroup group = FACTORY.createObservationGroup();
            group.setInstrument(station.getInstrument());
            List<Reading> repeated = round.getReadings().stream()
                    .filter(reading -> isUsable(reading) && reading.getRepetitions() > 1)
                    .toList();
            for (Reading last : repeated) {
                repetitions
                        .reduce(station.getName(), means, last)
                        .ifPresentOrElse(
                                angle -> {
                                    points.place(angle.getBacksight(), null, last);
                                    add(group, station, last, angle);
                                },
                                () -> findings.accept(
                                        leftOut(last, "its round lacks the backsight or the single angle")));
            }
            orient(group, station, means);
            for (FaceMean mean : means) {
                if (repeated.isEmpty() && !isOrientationMark(station, mean)) {
                    addDirection(group, station, mean, instrument);
                }
                addLengths(group, station, mean, instrument);
            }
            rounds.add(means);
            network.getGroups().add(group);
        }
        angles.add(station.getName(), rounds);
    }

    /** A backsight that has a bearing and nothing else gives the orientation, but is no point. */
    private boolean isOrientationMark(Station station, FaceMean mean) {
        return mean.first().getTarget().equals(station.getBacksight())
                && station.getBacksightBearing() != null
                && !hasLength(mean)
                && !points.isControl(station.getBacksight())
                && !placed.contains(station.getBacksight());
    }

    private static boolean hasLength(FaceMean mean) {
        return mean.slopeDistance().isPresent() || mean.horizontalDistance().isPresent();
    }

    /**
     * The bearing that the instrument held counts only where no known point orients the round. Elsewhere it was
     * computed
     * from the same measurements.
     */
    private void orient(ObservationGroup group, Station station, List<FaceMean> all) {
        List<FaceMean> means =
                all.stream().filter(mean -> mean.direction().isPresent()).toList();
        Optional<FaceMean> backsight = means.stream()
                .filter(mean -> mean.first().getTarget().equals(station.getBacksight()))
                .findFirst();
        OptionalDouble circle = backsight
                .map(FaceMean::direction)
                .orElse(
                        station.getBacksightCircle() == null
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(station.getBacksightCircle()));
        boolean backsightKnown = station.getBacksight() != null && isKnown(station.getBacksight());
        if (backsightKnown
                && backsight.isEmpty()
                && circle.isPresent()
                && !means.isEmpty()
                && !station.getBacksight().equals(station.getName())) {
            Direction setting = FACTORY.createDirection();
            setting.setValue(circle.getAsDouble());
            add(group, station, station.getBacksight(), station, setting);
        } else if (points.onOwnControl
                && means.stream().noneMatch(mean -> isKnown(mean.first().getTarget()))) {
            Stream.concat(means.stream().filter(Reduction::hasLength), means.stream())
                    .filter(mean -> !isOrientationMark(station, mean))
                    .findFirst()
                    .ifPresent(mean -> {
                        OptionalDouble zero = station.getBacksightBearing() != null && circle.isPresent()
                                ? OptionalDouble.of(station.getBacksightBearing() - circle.getAsDouble())
                                : mean.first().getApplied().contains(Correction.ORIENTATION)
                                        ? OptionalDouble.of(0)
                                        : OptionalDouble.empty();
                        if (zero.isPresent()
                                && bearings.add(
                                        List.of(station.getName(), mean.first().getTarget()))) {
                            Bearing bearing = FACTORY.createBearing();
                            bearing.setValue(Angles.positive(mean.direction().getAsDouble() + zero.getAsDouble()));
                            add(group, station, mean.first(), bearing);
                        }
                    });
        }
    }

    private boolean isKnown(String name) {
        return points.isControl(name) || placed.contains(name);
    }

    private void addDirection(ObservationGroup group, Station station, FaceMean mean, Instrument instrument) {
        mean.direction().ifPresent(value -> {
            Direction direction = FACTORY.createDirection();
            direction.setValue(value);
            if (instrument.getDirectionSigma() != null) {
                direction.setSigma(instrument.getDirectionSigma()
                        * Math.sqrt(2.0 / mean.readings().size()));
            }
            add(group, station, mean.first(), direction);
        });
    }

    private void addLengths(ObservationGroup group, Station station, FaceMean mean, Instrument instrument) {
        Reading first = mean.first();
        Optional<Corrections.Reduced> reduced = corrections.reduce(station, mean);
        if (reduced.isEmpty()) {
            if (hasLength(mean)) {
                notePartlyUsed(first, "a slope distance without a zenith angle is not used");
            }
            return;
        }
        Distance distance = FACTORY.createDistance();
        distance.setValue(reduced.get().distance());
        if (instrument.getDistanceSigma() != null) {
            distance.setSigma(instrument.getDistanceSigma()
                    + 1e-6
                            * (instrument.getDistancePpm() == null ? 0 : instrument.getDistancePpm())
                            * distance.getValue());
        }
        add(group, station, first, distance);
        placed.add(first.getTarget());
        placed.add(station.getName());
        if (!points.wantsHeights()) {
            return;
        }
        if (reduced.get().heightDifference().isPresent() && points.joinHeights(station.getName(), first.getTarget())) {
            ZenithAngle zenith = FACTORY.createZenithAngle();
            zenith.setSigma(instrument.getZenithSigma());
            HeightDifference rise = FACTORY.createHeightDifference();
            rise.setTargetHeight(first.getTargetHeight());
            rise.setValue(reduced.get().heightDifference().getAsDouble());
            rise.setSigma(Math.hypot(
                    TAPED_HEIGHTS,
                    Math.hypot(
                            distance.getValue() * defaults.uncentred(zenith, Component.VALUE),
                            Math.cos(mean.zenith().orElse(Math.PI / 2))
                                    * defaults.uncentred(distance, Component.VALUE))));
            add(group, station, first, rise);
        } else if (reduced.get().heightDifference().isEmpty() && mean.zenith().isPresent()) {
            notePartlyUsed(first, "no height follows, as the height of the instrument or of the target is missing");
        }
    }

    private void notePartlyUsed(Reading reading, String why) {
        partlyUsed.computeIfAbsent(why, key -> new ArrayList<>()).add(reading);
    }

    private void add(ObservationGroup group, Station station, Reading reading, Sight sight) {
        points.place(station.getName(), null, station);
        points.place(reading.getTarget(), reading.getCode(), reading);
        add(group, station, reading.getTarget(), reading, sight);
    }

    private static void add(ObservationGroup group, Station station, String target, Element origin, Sight sight) {
        sight.setFrom(station.getName());
        sight.setTo(target);
        locate(sight, origin);
        group.getObservations().add(sight);
    }
}
