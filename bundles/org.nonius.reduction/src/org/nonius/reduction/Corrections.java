package org.nonius.reduction;

import java.util.Optional;
import java.util.OptionalDouble;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.model.fieldbook.Correction;
import org.nonius.model.fieldbook.Reading;
import org.nonius.model.fieldbook.Station;

/** Turns a pointing into a grid distance and a height difference, and shows each step. No correction is made twice. */
final class Corrections {
    /** Metres; the height difference is from mark to mark. */
    record Reduced(double distance, OptionalDouble heightDifference) {}

    private final GridFactor grid;

    /** Per metre: the curvature of the level surface, and of the line of sight. */
    private final double earth;

    private final double ray;
    private final Sheet.Builder sheet = Sheet.builder("Reduction of distances")
            .column("Station")
            .column("Target")
            .column("Recorded", Quantity.LENGTH, 4)
            .column("Prism", Quantity.SMALL_LENGTH, 1)
            .column("Air", Quantity.SMALL_LENGTH, 1)
            .column("Corrected", Quantity.LENGTH, 4)
            .column("Horizontal", Quantity.LENGTH, 4)
            .column("Height", Quantity.SMALL_LENGTH, 1)
            .column("Scale", Quantity.SMALL_LENGTH, 1)
            .column("Grid", Quantity.LENGTH, 4)
            .column("Curvature", Quantity.SMALL_LENGTH, 1)
            .column("Δh", Quantity.LENGTH, 4);

    Corrections(GridFactor grid, Options options) {
        this.grid = grid;
        earth = options.get(ReductionOptions.CURVATURE) == ReductionOptions.Switch.ON ? 1 / GridFactor.RADIUS : 0;
        ray = earth * options.get(ReductionOptions.REFRACTION);
    }

    /** Empty if it has no horizontal distance, and no slope distance with a zenith angle. */
    Optional<Reduced> reduce(Station station, FaceMean mean) {
        Reading reading = mean.first();
        boolean sloped = mean.slopeDistance().isPresent() && mean.zenith().isPresent();
        OptionalDouble recorded = sloped ? mean.slopeDistance() : mean.horizontalDistance();
        if (recorded.isEmpty()) {
            return Optional.empty();
        }
        double prism = pending(
                reading,
                Correction.PRISM_CONSTANT,
                reading.getPrismConstant() == null ? 0 : reading.getPrismConstant());
        double air = pending(
                reading,
                Correction.ATMOSPHERE,
                1e-6 * recorded.getAsDouble() * (reading.getPpm() == null ? ppm(station) : reading.getPpm()));
        double corrected = recorded.getAsDouble() + prism + air;
        double horizontal = corrected;
        OptionalDouble bend = OptionalDouble.empty();
        OptionalDouble rise = reading.getHeightDifference() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(reading.getHeightDifference());
        if (sloped) {
            double across = corrected * Math.sin(mean.zenith().getAsDouble());
            double up = corrected * Math.cos(mean.zenith().getAsDouble());
            double curvature =
                    pending(reading, Correction.CURVATURE, earth) - pending(reading, Correction.REFRACTION, ray);
            // The length at the mean height of the two ends, so that both directions give the same.
            horizontal = across - across * up * curvature / 2;
            bend = OptionalDouble.of(across * across * curvature / 2);
            rise = station.getInstrumentHeight() == null || reading.getTargetHeight() == null
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                            up + bend.getAsDouble() + station.getInstrumentHeight() - reading.getTargetHeight());
        }
        double lowered = pending(reading, Correction.HEIGHT_REDUCTION, horizontal * (grid.height() - 1));
        double scaled = pending(reading, Correction.PROJECTION_SCALE, (horizontal + lowered) * (grid.projection() - 1));
        sheet.row()
                .text(station.getName())
                .text(reading.getTarget())
                .number(recorded)
                .number(prism)
                .number(air)
                .number(corrected)
                .number(horizontal)
                .number(lowered)
                .number(scaled)
                .number(horizontal + lowered + scaled)
                .number(bend)
                .number(rise);
        return Optional.of(new Reduced(horizontal + lowered + scaled, rise));
    }

    Sheet sheet() {
        return sheet.figure(new Figure("heightFactor", "Height factor", Quantity.NUMBER, 8, grid.height()))
                .figure(new Figure("projectionScale", "Projection scale", Quantity.NUMBER, 8, grid.projection()))
                .note("A correction that the instrument has already made shows as zero."
                        + " Curvature, with refraction, is part of Δh.")
                .build();
    }

    /** By Barrell and Sears, for a red carrier and an instrument that reads true at 12 °C, 1013.25 hPa and 60 %. */
    private static double ppm(Station station) {
        if (station.getTemperature() == null || station.getPressure() == null) {
            return 0;
        }
        double celsius = station.getTemperature();
        double vapour = (station.getHumidity() == null ? 60 : station.getHumidity())
                * Math.pow(10, 7.5 * celsius / (237.3 + celsius) + 0.7857);
        return 286.338 - (0.29535 * station.getPressure() - 4.126e-4 * vapour) / (1 + celsius / 273.15);
    }

    private static double pending(Reading reading, Correction correction, double amount) {
        return reading.getApplied().contains(correction) ? 0 : amount;
    }
}
