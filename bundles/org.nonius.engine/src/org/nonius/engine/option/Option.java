package org.nonius.engine.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.Quantities;

/**
 * An option, declared once with its type, default, bounds and help. Users give its value as text.
 *
 * @param <T> the type of its value
 */
public final class Option<@NonNull T> {
    private final String key;
    private final String defaultText;
    private final String help;
    private final List<String> choices;
    private final Function<String, T> parser;

    private Option(String key, String defaultText, String help, List<String> choices, Function<String, T> parser) {
        this.key = key;
        this.defaultText = defaultText;
        this.help = help;
        this.choices = choices;
        this.parser = parser;
    }

    /** An option of any type. The parser refuses text with an {@link IllegalArgumentException} for the user. */
    public static <@NonNull T> Option<T> of(String key, String defaultText, String help, Function<String, T> parser) {
        return new Option<>(key, defaultText, help, List.of(), parser);
    }

    /** Any text; empty by default. */
    public static Option<String> text(String key, String help) {
        return of(key, "", help, text -> text);
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Option<@NonNull E> choice(String key, @NonNull E defaultValue, String help) {
        Map<String, @NonNull E> constants = new LinkedHashMap<>();
        for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
            constants.put(word(Objects.requireNonNull(constant)), constant);
        }
        return new Option<>(key, word(defaultValue), help, List.copyOf(constants.keySet()), text -> {
            String word = text.toLowerCase(Locale.ROOT);
            require(constants.containsKey(word), "must be one of " + String.join(", ", constants.keySet()));
            return constants.get(word);
        });
    }

    /** A whole number within bounds, both included. */
    public static Option<Integer> integer(String key, int defaultValue, int least, int most, String help) {
        return of(key, Integer.toString(defaultValue), help, text -> {
            double value = Decimals.parse(text);
            require(
                    value == Math.rint(value) && value >= least && value <= most,
                    "must be a whole number from " + least + " to " + most);
            return (int) value;
        });
    }

    /** A number within bounds, both included. */
    public static Option<Double> number(String key, double defaultValue, double least, double most, String help) {
        return of(key, Decimals.exact(defaultValue), help, text -> {
            double value = Decimals.parse(text);
            require(
                    value >= least && value <= most,
                    "must lie from " + Decimals.exact(least) + " to " + Decimals.exact(most));
            return value;
        });
    }

    /** A length of zero or more with its unit, such as 0.5mm. The value is in metres. */
    public static Option<Double> length(String key, String defaultText, String help) {
        return of(key, defaultText, help, Quantities::length).where(value -> value >= 0, "must not be negative");
    }

    /** An angle of zero or more with its unit, such as 10cc or 3sec. The value is in radians. */
    public static Option<Double> angle(String key, String defaultText, String help) {
        return of(key, defaultText, help, Quantities::angle).where(value -> value >= 0, "must not be negative");
    }

    /** The same option with one more condition; the complaint continues "The option …". */
    public Option<T> where(Predicate<T> condition, String complaint) {
        return new Option<>(key, defaultText, help, choices, text -> {
            T value = parser.apply(text);
            require(condition.test(value), complaint);
            return value;
        });
    }

    /** As in {@code --set KEY=VALUE}. */
    public String key() {
        return key;
    }

    public String defaultText() {
        return defaultText;
    }

    public String help() {
        return help;
    }

    /** The words that it accepts; empty if it is not a choice. */
    public List<String> choices() {
        return choices;
    }

    T parse(String text) {
        return parser.apply(text.strip());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException("it " + complaint);
        }
    }
}
