package org.nonius.geometry;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Degrees, minutes and seconds as text. The sign belongs to the whole angle, so −0°00'30" is negative. */
public final class Dms {
    /** One second of arc in radians. */
    public static final double SECOND = Math.PI / 648_000;

    private static final Pattern SEPARATED =
            Pattern.compile("([-+]?)(\\d{1,6})\\s*[-°]\\s*(\\d{1,2})\\s*[-'′]\\s*(\\d{1,2}(?:\\.\\d*)?)[\"″]?");
    private static final Pattern PACKED = Pattern.compile("([-+]?)(\\d{0,6})(?:\\.(\\d*))?");

    private Dms() {}

    /** Whether the text has the form 57-32-28.4 or 57°32'28.4". */
    public static boolean isSeparated(String text) {
        return (text.indexOf('-', 1) > 0 || text.indexOf('°') > 0)
                && SEPARATED.matcher(text.strip()).matches();
    }

    /**
     * Reads 57-32-28.4 or 57°32'28.4" into radians. Exactly 60 seconds, which careless rounding leaves, are a minute.
     *
     * @throws NumberFormatException if the form is wrong, or minutes or seconds are too many
     */
    public static double parse(String text) {
        Matcher parts = SEPARATED.matcher(text.strip());
        if (!parts.matches()) {
            throw new NumberFormatException("\"" + text.strip() + "\" is not an angle like 57-32-28.4");
        }
        return combine(text, parts.group(1), parts.group(2), parts.group(3), parts.group(4), 60);
    }

    /**
     * Reads DDD.MMSSs into radians. The digits are split as text: as a double, 12.3 lies below 12°30'.
     *
     * @throws NumberFormatException if the form is wrong, or minutes or seconds reach 60
     */
    public static double parsePacked(String text) {
        Matcher parts = PACKED.matcher(text.strip());
        if (!parts.matches() || text.chars().noneMatch(Character::isDigit)) {
            throw new NumberFormatException("\"" + text.strip() + "\" is not an angle like 57.32284");
        }
        String digits = Objects.toString(parts.group(3), "") + "00000";
        String seconds = digits.substring(2, 4) + "." + digits.substring(4);
        return combine(
                text, parts.group(1), "0" + parts.group(2), digits.substring(0, 2), seconds, Math.nextDown(60.0));
    }

    /** Writes 57°32'28.4" with 0 to 8 decimals of a second. Rounding carries, so 60 never appears. */
    public static String format(double radians, int decimals) {
        return write(radians, decimals, "°", "'") + "\"";
    }

    /** Writes 57-32-28.4 with at most 8 decimals of a second and no trailing zeros. */
    public static String hyphenated(double radians, int decimals) {
        return Decimals.withoutTrailingZeros(write(radians, decimals, "-", "-"));
    }

    private static String write(double radians, int decimals, String afterDegrees, String afterMinutes) {
        long perSecond = Math.round(Math.pow(10, decimals));
        long units = Math.round(Math.abs(radians) / SECOND * perSecond);
        long minutes = units / (60 * perSecond);
        long secondUnits = units % (60 * perSecond);
        return (radians < 0 && units != 0 ? "-" : "")
                + minutes / 60
                + afterDegrees
                + (minutes % 60 < 10 ? "0" : "")
                + minutes % 60
                + afterMinutes
                + (secondUnits < 10 * perSecond ? "0" : "")
                + Decimals.fixed((double) secondUnits / perSecond, decimals);
    }

    private static double combine(
            String text, String sign, String degrees, String minutes, String seconds, double mostSeconds) {
        int minute = Integer.parseInt(minutes);
        double second = Double.parseDouble(seconds);
        if (minute >= 60 || second > mostSeconds) {
            throw new NumberFormatException("\"" + text.strip() + "\" has 60 or more minutes or seconds");
        }
        double total = Integer.parseInt(degrees) * 3600.0 + minute * 60 + second;
        return (sign.equals("-") ? -total : total) * SECOND;
    }
}
