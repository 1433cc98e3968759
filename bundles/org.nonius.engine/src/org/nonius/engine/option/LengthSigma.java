package org.nonius.engine.option;

import java.util.Locale;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.Quantities;

/**
 * A standard deviation that grows with length. The two parts add linearly, as on a maker's data sheet.
 *
 * @param constant in metres
 */
public record LengthSigma(double constant, double ppm) {
    /**
     * Reads "2mm+2ppm", or one of the two parts alone.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static LengthSigma parse(String text) {
        double constant = 0;
        double ppm = 0;
        for (String part : text.toLowerCase(Locale.ROOT).split("(?<!\\de)\\+", -1)) {
            String term = part.strip();
            if (term.endsWith("ppm")) {
                ppm += Decimals.parse(term.substring(0, term.length() - "ppm".length()));
            } else {
                constant += Quantities.length(term);
            }
        }
        if (constant < 0 || ppm < 0 || constant + ppm == 0) {
            throw new IllegalArgumentException("it must be above zero, like 2mm+2ppm");
        }
        return new LengthSigma(constant, ppm);
    }

    /** In metres, for a length in metres. */
    public double at(double length) {
        return constant + ppm * 1e-6 * length;
    }
}
