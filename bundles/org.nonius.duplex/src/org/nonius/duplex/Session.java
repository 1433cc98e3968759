package org.nonius.duplex;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One try at an intersection with one setup. It looks only at the registers and listens for the bell. */
final class Session {
    /** More turns in the highest place would pass the counter's range. */
    private static final int MOST_TURNS = 11;

    private final Setup setup;
    private final Beam first;
    private final Beam second;
    private final List<Step> steps = new ArrayList<>();
    private Machine machine = Machine.CLEARED;
    private Step.Phase phase = Step.Phase.LOADING;

    /** The beams are already turned. */
    Session(Setup setup, Beam first, Beam second) {
        this.setup = setup;
        this.first = first;
        this.second = second;
    }

    /** Empty if the numbers leave the quadrant or the registers. */
    Optional<List<Step>> work() {
        boolean fits = Stream.of(first, second)
                .flatMap(beam -> Stream.of(setup.counterDigits(beam), setup.ordinateDigits(beam)))
                .allMatch(digits -> digits >= 0 && digits < Machine.power(Machine.SETTING_DIGITS));
        if (!fits) {
            return Optional.empty();
        }
        load();
        return partOne() && partTwo() ? Optional.of(steps) : Optional.empty();
    }

    private void load() {
        long y1 = setup.ordinateDigits(first);
        long y2 = setup.ordinateDigits(second);
        act(machine, preamble());
        act(
                machine.withSettings(y1, y2),
                "Set y₁ = " + setup.counterText(y1) + " in the middle and y₂ = " + setup.counterText(y2)
                        + " on the right.");
        act(
                machine.withCarriage(setup.tangentDecimals()),
                "Move the carriage, to leave room for the decimals of the tangents.");
        turn(1, "One plus turn carries both into the result registers.");
        act(machine.withSettings(0, 0), "Clear the setting registers.");
        act(
                machine.withCounter(setup.counterDigits(first)),
                "Set the counter to x₁ = " + setup.counterText(setup.counterDigits(first)) + ".");
        Machine.Lever left = setup.slopeSign(second) > 0 ? Machine.Lever.M : Machine.Lever.D;
        Machine.Lever right = setup.slopeSign(first) == setup.slopeSign(second) ? Machine.Lever.M : Machine.Lever.D;
        act(
                machine.withLevers(left, right),
                "Put the left lever on " + left + " and the right one on " + right
                        + ", so that each result follows its ray.");
    }

    private String preamble() {
        String text = "P₁ is " + first.name() + " and P₂ is " + second.name() + ".";
        if (setup.turn() != 0) {
            text += " A ray runs nearly along y, so the system is turned by " + Math.round(Math.toDegrees(setup.turn()))
                    + "°.";
        }
        if (setup.shiftX() != 0 || setup.shiftY() != 0) {
            text += " To keep within one quadrant, x is shifted by " + Math.round(setup.shiftX()) + " and y by "
                    + Math.round(setup.shiftY()) + ".";
        }
        return text + (setup.signX() < 0 || setup.signY() < 0 ? " The signs of the quadrant are left aside." : "");
    }

    /** Cranks the counter to x₂, from the lowest place up. */
    private boolean partOne() {
        phase = Step.Phase.PART_ONE;
        long goal = setup.counterDigits(second);
        act(
                machine.withSettings(setup.tangentDigits(first), 0),
                "Set |tan o₁| = " + setup.tangentText(setup.tangentDigits(first))
                        + " in the middle. Now the counter is cranked to x₂ = " + setup.counterText(goal) + ".");
        int direction =
                Long.signum(goal - machine.counter()) * machine.leftLever().sign();
        for (int place = 0; machine.counter() != goal; place++) {
            while ((goal - machine.counter()) % Machine.power(place + 1) != 0) {
                moveCarriage(place);
                turn(direction, describe(direction) + " slides the point along the first ray.");
                if (machine.bell()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Cranks place by place, from the highest, and takes back each turn that makes the results cross. */
    private boolean partTwo() {
        phase = Step.Phase.PART_TWO;
        act(
                machine.withSettings(machine.middle().setting(), setup.tangentDigits(second)),
                "The middle shows y₃ = " + setup.resultText(machine.middle().result()) + ". Set |tan o₂| = "
                        + setup.tangentText(setup.tangentDigits(second)) + " on the right.");
        long gainPerTurn = machine.right().setting()
                - machine.rightLever().sign() * machine.middle().setting();
        if (gainPerTurn == 0) {
            return false;
        }
        int direction = -Long.signum(gap(machine)) * Long.signum(gainPerTurn);
        int place = 0;
        while (place + 1 < Machine.COUNTER_DIGITS
                && Math.abs(gap(machine)) / Machine.power(place + 1) >= Math.abs(gainPerTurn)) {
            place++;
        }
        for (; place >= 0 && gap(machine) != 0; place--) {
            moveCarriage(place);
            if (!closeIn(direction)) {
                return false;
            }
        }
        act(
                machine,
                "The results agree: y = " + setup.resultText(machine.middle().result()) + ", and the counter shows x = "
                        + setup.counterText(machine.counter()) + ".");
        return true;
    }

    /** Works one place. Returns false if the results cannot be made to meet. */
    private boolean closeIn(int direction) {
        for (int turns = 0; turns < MOST_TURNS && gap(machine) != 0; turns++) {
            Machine next = machine.turn(direction);
            boolean crossed = Long.signum(gap(next)) == -Long.signum(gap(machine));
            boolean isLast = machine.carriage() == 0;
            if (!next.bell() && !crossed) {
                turn(direction, describe(direction) + " brings the results closer.");
            } else if (isLast && !next.bell() && Math.abs(gap(next)) < Math.abs(gap(machine))) {
                turn(direction, describe(direction) + " crosses the results, but leaves them closer than any other.");
                return true;
            } else {
                turn(
                        direction,
                        describe(direction)
                                + (next.bell() ? " rings the bell: too far." : " makes the results cross: too far."));
                turn(-direction, "Turn back.");
                return !(isLast && next.bell());
            }
        }
        return gap(machine) == 0;
    }

    private static long gap(Machine state) {
        return state.right().result() - state.middle().result();
    }

    private String describe(int direction) {
        String change = BigDecimal.ONE
                .scaleByPowerOfTen(machine.carriage() - setup.decimals())
                .toPlainString();
        return "A " + (direction > 0 ? "plus" : "minus") + " turn, "
                + (direction * machine.leftLever().sign() > 0 ? "+" : "−") + change + " in the counter,";
    }

    private void moveCarriage(int place) {
        if (machine.carriage() != place) {
            act(machine.withCarriage(place), "Move the carriage to place " + (place + 1) + ".");
        }
    }

    private void act(Machine next, String explanation) {
        machine = next;
        steps.add(new Step(phase, 0, explanation, machine));
    }

    private void turn(int direction, String explanation) {
        machine = machine.turn(direction);
        steps.add(new Step(phase, direction, explanation, machine));
    }
}
