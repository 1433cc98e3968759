package org.nonius.geometry;

/**
 * The standard deviation of a measured angle (Hammer 1896, section 9).
 *
 * @param pointing the error of one pointing
 * @param reading the error of one reading of the circle, in the same unit
 */
public record AngleAccuracy(double pointing, double reading) {
    /** Of the mean of so many rounds. */
    public double inRounds(int rounds) {
        return Math.sqrt(2 * (pointing * pointing + reading * reading) / rounds);
    }

    /** Of an angle accumulated so many times, with the circle read only before and after. */
    public double byRepetition(int repetitions) {
        return Math.sqrt(2 * (pointing * pointing + reading * reading / repetitions) / repetitions);
    }
}
