package org.nonius.model.internal;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.Axes;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.Dms;
import org.nonius.geometry.LengthUnit;
import org.nonius.geometry.Quantities;

/** The text of the models' data types. Released files depend on every rule here. */
public final class Literals {
    private Literals() {}

    public static @Nullable Double number(@Nullable String text) {
        return text == null ? null : Double.valueOf(Decimals.parse(text));
    }

    public static @Nullable String ofNumber(@Nullable Double value) {
        return value == null ? null : Decimals.exact(finite(value));
    }

    /** Reads a number with a unit, as in "28.2057 gon", or DMS as in "57-32-28.4". */
    public static @Nullable Double angle(@Nullable String text) {
        return text == null ? null : Double.valueOf(Quantities.angle(text));
    }

    public static @Nullable String ofAngle(@Nullable Double radians) {
        return radians == null ? null : ofAngle(radians, AngleUnit.GON);
    }

    public static @Nullable String ofSmallAngle(@Nullable Double radians) {
        return radians == null ? null : ofSmallAngle(radians, AngleUnit.GON);
    }

    /** In the preferred unit if a short text in it restores the double, else in another unit, else in radians. */
    static String ofAngle(double radians, AngleUnit preferred) {
        if (Math.abs(finite(radians)) < 1000) {
            for (AngleUnit unit : List.of(preferred, AngleUnit.GON, AngleUnit.DMS, AngleUnit.DEGREE)) {
                String text = unit == AngleUnit.DMS
                        ? Dms.hyphenated(radians, 6)
                        : Decimals.trimmed(unit.fromRadians(radians), 10) + (unit == AngleUnit.GON ? " gon" : " deg");
                if (restores(text, radians)) {
                    return text;
                }
            }
        }
        return Decimals.exact(radians) + " rad";
    }

    static String ofSmallAngle(double radians, AngleUnit preferred) {
        for (AngleUnit unit : List.of(preferred, AngleUnit.GON, AngleUnit.DEGREE)) {
            String text = Decimals.trimmed(unit.smallFromRadians(finite(radians)), 8)
                    + (unit == AngleUnit.GON ? " cc" : " sec");
            if (restores(text, radians)) {
                return text;
            }
        }
        return ofAngle(radians, preferred);
    }

    public static @Nullable Axes axes(@Nullable String text) {
        return text == null ? null : constant(text, Axes.values());
    }

    public static @Nullable AngleUnit angleUnit(@Nullable String text) {
        return text == null ? null : constant(text, AngleUnit.values());
    }

    public static @Nullable LengthUnit lengthUnit(@Nullable String text) {
        return text == null ? null : constant(text, LengthUnit.values());
    }

    public static @Nullable String ofConstant(@Nullable Enum<?> constant) {
        return constant == null
                ? null
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Enum<T>> T constant(String text, T[] constants) {
        StringJoiner known = new StringJoiner(", ");
        for (T constant : constants) {
            if (text.equals(ofConstant(constant))) {
                return constant;
            }
            known.add(ofConstant(constant));
        }
        throw new IllegalArgumentException("\"" + text + "\" is not one of " + known);
    }

    private static boolean restores(String text, double radians) {
        return Double.compare(Quantities.angle(text), radians) == 0;
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the model holds a value that is not a finite number");
        }
        return value;
    }
}
