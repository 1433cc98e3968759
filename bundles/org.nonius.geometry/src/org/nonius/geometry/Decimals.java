package org.nonius.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Decimal text that is the same in every locale. */
public final class Decimals {
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    /** Larger numbers come only from damage, and their squares would overflow further on. */
    private static final double LARGEST = 1e30;

    private Decimals() {}

    /**
     * Reads a finite number with a decimal point and an optional exponent; blanks around it are ignored.
     *
     * @throws NumberFormatException for anything else, including Java's NaN, Infinity, hex and suffixes
     */
    public static double parse(String text) {
        String number = text.strip();
        boolean plain = true;
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            plain &= c >= '0' && c <= '9' || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
        }
        double value;
        try {
            value = plain ? Double.parseDouble(number) : Double.NaN;
        } catch (NumberFormatException malformed) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            String hint = number.matches("[-+]?\\d*,\\d+") ? "; write a decimal point, not a comma" : "";
            throw new NumberFormatException("\"" + number + "\" is not a number" + hint);
        }
        if (Math.abs(value) > LARGEST) {
            throw new NumberFormatException("\"" + number + "\" is too large for a survey");
        }
        return value;
    }

    /** Rounds to 0 to 12 decimals. A value that rounds to zero has no sign. */
    public static String fixed(double value, int decimals) {
        double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
        if (!(scaled < 1e15)) {
            return new BigDecimal(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString();
        }
        long units = Math.round(scaled);
        StringBuilder text = new StringBuilder().append(units);
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        if (decimals > 0) {
            text.insert(text.length() - decimals, '.');
        }
        return (value < 0 && units != 0 ? text.insert(0, '-') : text).toString();
    }

    /** Like {@link #fixed}, without trailing zeros. */
    public static String trimmed(double value, int decimals) {
        return withoutTrailingZeros(fixed(value, decimals));
    }

    /** Text without an exponent, where that stays short, from which {@link #parse} restores the same double. */
    public static String exact(double value) {
        String text = Double.toString(value);
        if (text.indexOf('E') < 0) {
            return withoutTrailingZeros(text);
        }
        boolean moderate = Math.abs(value) > 1e-12 && Math.abs(value) < 1e15;
        return moderate ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    /** Rounds to so many significant digits, without exponent or trailing zeros. */
    public static String significant(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String withoutTrailingZeros(String text) {
        if (text.indexOf('.') < 0) {
            return text;
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    /** 1, 2 or 5 times a power of ten, no larger than the value: a step for a grid or a scale bar. */
    public static double roundStepBelow(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
    }
}
