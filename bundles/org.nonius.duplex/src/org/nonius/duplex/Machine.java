package org.nonius.duplex;

import java.util.Objects;

/**
 * The state of a P-Duplex: two setting registers, two result registers and a counter on one carriage and one crank.
 * Each operation returns the new state. Registers hold unsigned digits, so going below zero shows the complement.
 *
 * @param carriage the place, from 0, at which the lowest setting digit and the counter's step act
 * @param leftLever on D it reverses the counter
 * @param rightLever on D it reverses the middle result register
 * @param bell whether the last turn lost a carry or a borrow, as on passing zero
 */
public record Machine(
        Side middle, Side right, long counter, int carriage, Lever leftLever, Lever rightLever, boolean bell) {
    public static final int SETTING_DIGITS = 10;
    public static final int RESULT_DIGITS = 18;
    public static final int COUNTER_DIGITS = 10;
    /** The carry pins sit on the drum, so these places count from the carriage's position. */
    public static final int CARRY_DIGITS = 13;

    public static final Machine CLEARED = new Machine(new Side(0, 0), new Side(0, 0), 0, 0, Lever.M, Lever.M, false);

    /** A reversing lever stands on multiplication or on division. */
    public enum Lever {
        M,
        D;

        /** +1 or −1. */
        public int sign() {
            return this == M ? 1 : -1;
        }

        public Lever other() {
            return this == M ? D : M;
        }
    }

    /** A setting register with its result register. */
    public record Side(long setting, long result) {
        public Side {
            requireFit(setting, SETTING_DIGITS);
            requireFit(result, RESULT_DIGITS);
        }
    }

    public Machine {
        requireFit(counter, COUNTER_DIGITS);
        Objects.checkIndex(carriage, COUNTER_DIGITS);
    }

    /** Ten to this power, up to 18. */
    public static long power(int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }

    public Machine withSettings(long middleSetting, long rightSetting) {
        return with(new Side(middleSetting, middle.result), new Side(rightSetting, right.result), counter);
    }

    public Machine withCounter(long value) {
        return with(middle, right, value);
    }

    public Machine withResultsCleared() {
        return with(new Side(middle.setting, 0), new Side(right.setting, 0), counter);
    }

    public Machine withCarriage(int place) {
        return new Machine(middle, right, counter, place, leftLever, rightLever, false);
    }

    public Machine withLevers(Lever left, Lever rightOne) {
        return new Machine(middle, right, counter, carriage, left, rightOne, false);
    }

    /** One turn of the crank: +1 in the plus direction, −1 in the minus direction. */
    public Machine turn(int direction) {
        if (Math.abs(direction) != 1) {
            throw new IllegalArgumentException("the crank turns once, by +1 or -1");
        }
        Sum inMiddle = add(middle.result, RESULT_DIGITS, direction * rightLever.sign() * middle.setting);
        Sum inRight = add(right.result, RESULT_DIGITS, direction * right.setting);
        Sum inCounter = add(counter, COUNTER_DIGITS, direction * leftLever.sign());
        return new Machine(
                new Side(middle.setting, inMiddle.digits),
                new Side(right.setting, inRight.digits),
                inCounter.digits,
                carriage,
                leftLever,
                rightLever,
                inMiddle.lostCarry || inRight.lostCarry || inCounter.lostCarry);
    }

    /** A register after a turn. */
    private record Sum(long digits, boolean lostCarry) {}

    /** Only the wheels that face the drum move. */
    private Sum add(long register, int width, long amount) {
        long unit = power(carriage);
        long span = power(Math.min(CARRY_DIGITS, width - carriage));
        long facing = register / unit % span;
        long moved = Math.floorMod(facing + amount, span);
        return new Sum(register + (moved - facing) * unit, moved != facing + amount);
    }

    private Machine with(Side newMiddle, Side newRight, long newCounter) {
        return new Machine(newMiddle, newRight, newCounter, carriage, leftLever, rightLever, false);
    }

    private static void requireFit(long value, int digits) {
        if (value < 0 || value >= power(digits)) {
            throw new IllegalArgumentException(value + " does not fit a register of " + digits + " digits");
        }
    }
}
