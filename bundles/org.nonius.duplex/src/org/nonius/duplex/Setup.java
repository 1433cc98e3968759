package org.nonius.duplex;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How the plane is mapped onto unsigned registers: turned, then shifted, then stripped of the signs of its quadrant.
 *
 * @param turn in radians; 0, or 90° where a ray runs nearly along y, or 45° where the other then would
 * @param decimals of the counter
 * @param tangentDecimals of the setting registers; the result registers have the sum of both
 */
public record Setup(
        double turn, double shiftX, double shiftY, int signX, int signY, int decimals, int tangentDecimals) {
    /** A position in the caller's plane. */
    public record Spot(double x, double y) {}

    /** The position that the counter and a result register stand for. */
    public Spot read(long counter, long result) {
        double x = signX * (counter / (double) Machine.power(decimals)) - shiftX;
        double y = signY * (result / (double) Machine.power(decimals + tangentDecimals)) - shiftY;
        Beam back = new Beam("", x, y, 0).turned(-turn);
        return new Spot(back.x(), back.y());
    }

    /** The counter with its decimal point. */
    public String counterText(long digits) {
        return BigDecimal.valueOf(digits, decimals).toPlainString();
    }

    /** A result register, rounded to the decimals of the counter. */
    public String resultText(long digits) {
        return BigDecimal.valueOf(digits, decimals + tangentDecimals)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A setting register that holds a tangent. */
    public String tangentText(long digits) {
        return BigDecimal.valueOf(digits, tangentDecimals).toPlainString();
    }

    /** These three take a beam that is already turned. A value that does not fit the quadrant comes out negative. */
    long counterDigits(Beam beam) {
        return Math.round(signX * (beam.x() + shiftX) * Machine.power(decimals));
    }

    long ordinateDigits(Beam beam) {
        return Math.round(signY * (beam.y() + shiftY) * Machine.power(decimals));
    }

    long tangentDigits(Beam beam) {
        return Math.round(beam.steepness() * Machine.power(tangentDecimals));
    }

    /** +1 if the unsigned y grows with the unsigned x along the beam, else −1. */
    int slopeSign(Beam beam) {
        return signX * signY * Math.tan(beam.bearing()) < 0 ? -1 : 1;
    }
}
