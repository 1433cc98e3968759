package org.nonius.duplex;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Works an intersection on the machine after Morpurgo (1925). The answer is what the registers show in the end.
 *
 * <p>The flatter ray goes on the middle registers. The right register follows the crank, so the left lever stands on D
 * if the second ray falls, and the right lever on D if the rays slope in opposite senses. This rule replaces the
 * paper's
 * four tables. Whether the new point leaves the quadrant shows only on the machine, by its bell; the work is then begun
 * again with a shift.
 */
public final class Operator {
    /** Within 5° of the y axis. */
    private static final double STEEPEST = Math.tan(Math.toRadians(85));

    private final int decimals;
    private final int tangentDecimals;

    /** With so many decimals in the counter and in the tangents. The counter loses some where the numbers are large. */
    public Operator(int decimals, int tangentDecimals) {
        this.decimals = decimals;
        this.tangentDecimals = tangentDecimals;
    }

    /** For detail points: millimetres, and tangents to six decimals. */
    public static Operator forDetail() {
        return new Operator(3, 6);
    }

    /** Empty if the lines are parallel to the last digit of their tangents, or meet beyond the registers' reach. */
    public Optional<Trace> intersect(Beam one, Beam other) {
        double turn = turnFor(one, other);
        boolean swap = one.turned(turn).steepness() > other.turned(turn).steepness();
        Beam first = swap ? other : one;
        Beam second = swap ? one : other;
        Beam turned = first.turned(turn);
        for (int places = decimals; places >= 0; places--) {
            // Half of what the carry spans, so that the new point may fall on any side.
            double centre =
                    Math.pow(10, Math.min(Machine.CARRY_DIGITS - tangentDecimals, Machine.COUNTER_DIGITS) - places) / 2;
            double round = centre / 5;
            List<Setup> setups = List.of(
                    new Setup(turn, 0, 0, turned.x() < 0 ? -1 : 1, turned.y() < 0 ? -1 : 1, places, tangentDecimals),
                    new Setup(
                            turn,
                            centre - round * Math.rint(turned.x() / round),
                            centre - round * Math.rint(turned.y() / round),
                            1,
                            1,
                            places,
                            tangentDecimals));
            for (Setup setup : setups) {
                Optional<List<Step>> steps = new Session(setup, turned, second.turned(turn)).work();
                if (steps.isPresent()) {
                    return Optional.of(new Trace(first, second, setup, steps.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** By how many radians the system is turned for these lines, so that both tangents stay small. */
    public static double turnFor(Beam one, Beam other) {
        return DoubleStream.of(0, Math.PI / 2)
                .filter(turn -> one.turned(turn).steepness() <= STEEPEST
                        && other.turned(turn).steepness() <= STEEPEST)
                .findFirst()
                .orElse(Math.PI / 4);
    }
}
