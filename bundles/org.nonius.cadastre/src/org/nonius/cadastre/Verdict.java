package org.nonius.cadastre;

import java.util.Locale;
import java.util.OptionalDouble;
import org.nonius.engine.result.Quantity;
import org.nonius.model.query.Notation;

/** One item tested against one limit. Values are in metres, radians and square metres. */
public final class Verdict {
    /** What cannot be tested has not passed. */
    public enum Outcome {
        FAIL,
        NOT_TESTABLE,
        PASS;

        /** In lower case with a hyphen. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final String test;
    private final String subject;
    private final Quantity quantity;
    private final OptionalDouble value;
    private final OptionalDouble limit;
    private final String reason;

    private Verdict(
            String test, String subject, Quantity quantity, OptionalDouble value, OptionalDouble limit, String reason) {
        this.test = test;
        this.subject = subject;
        this.quantity = quantity;
        this.value = value;
        this.limit = limit;
        this.reason = reason;
    }

    /** It passes if the size of the value is within the limit. */
    public static Verdict of(String test, String subject, Quantity quantity, double value, double limit) {
        return Double.isFinite(value) && Double.isFinite(limit)
                ? new Verdict(test, subject, quantity, OptionalDouble.of(Math.abs(value)), OptionalDouble.of(limit), "")
                : notTestable(test, subject, "it has no value");
    }

    /** The reason says what is lacking, in a few words. */
    public static Verdict notTestable(String test, String subject, String reason) {
        return new Verdict(test, subject, Quantity.NUMBER, OptionalDouble.empty(), OptionalDouble.empty(), reason);
    }

    public Outcome outcome() {
        return value.isEmpty()
                ? Outcome.NOT_TESTABLE
                : value.getAsDouble() <= limit.getAsDouble() ? Outcome.PASS : Outcome.FAIL;
    }

    /** What is tested, such as "Position accuracy". */
    public String test() {
        return test;
    }

    /** The name of the point, the pair, the traverse or the parcel. */
    public String subject() {
        return subject;
    }

    /** Its size, without a sign; absent if it is not testable. */
    public OptionalDouble value() {
        return value;
    }

    public OptionalDouble limit() {
        return limit;
    }

    /** The value against the limit, or why there is none. */
    public String detail(Notation notation) {
        return value.isEmpty()
                ? reason
                : (quantity.format(value.getAsDouble(), 1, notation) + " of "
                                + quantity.format(limit.getAsDouble(), 1, notation) + " " + quantity.unit(notation))
                        .strip();
    }
}
