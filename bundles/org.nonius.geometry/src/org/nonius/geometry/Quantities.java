package org.nonius.geometry;

import java.util.Locale;

/** Reads numbers that carry their unit. Units are matched in either case; a missing or unknown one is refused. */
public final class Quantities {
    private Quantities() {}

    /**
     * Reads 28.2 gon, 10cc, 1mgon, 45deg, 0.5sec, 0.1rad or 57-32-28.4 into radians.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double angle(String text) {
        if (Dms.isSeparated(text)) {
            return Dms.parse(text);
        }
        int split = startOfUnit(text);
        double size =
                switch (unit(text, split)) {
                    case "gon", "grad" -> AngleUnit.GON.toRadians(1);
                    case "mgon" -> AngleUnit.GON.smallToRadians(10);
                    case "cc" -> AngleUnit.GON.smallToRadians(1);
                    case "deg", "°" -> AngleUnit.DEGREE.toRadians(1);
                    case "sec", "\"", "″" -> Dms.SECOND;
                    case "rad" -> 1;
                    default -> throw needsUnit(text, "gon, mgon, cc, deg, sec or rad");
                };
        return Decimals.parse(text.substring(0, split)) * size;
    }

    /**
     * Reads 1.5mm, 2cm, 0.5m, 3km, 0.01ft or 0.01usft into metres.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static double length(String text) {
        int split = startOfUnit(text);
        double size =
                switch (unit(text, split)) {
                    case "mm" -> 0.001;
                    case "cm" -> 0.01;
                    case "m" -> 1;
                    case "km" -> 1000;
                    case "ft" -> LengthUnit.FOOT.toMetres(1);
                    case "usft" -> LengthUnit.US_FOOT.toMetres(1);
                    default -> throw needsUnit(text, "mm, cm, m, km, ft or usft");
                };
        return Decimals.parse(text.substring(0, split)) * size;
    }

    private static int startOfUnit(String text) {
        int at = text.length();
        while (at > 0 && !Character.isDigit(text.charAt(at - 1)) && text.charAt(at - 1) != '.') {
            at--;
        }
        return at;
    }

    private static String unit(String text, int split) {
        return text.substring(split).strip().toLowerCase(Locale.ROOT);
    }

    private static NumberFormatException needsUnit(String text, String units) {
        return new NumberFormatException("\"" + text.strip() + "\" needs a number and one of the units " + units);
    }
}
