package org.nonius.model.check;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.base.Element;
import org.nonius.model.query.Labels;

/** Something that the user should know about an input or a result. Immutable. */
public final class Finding {
    private final Severity severity;
    private final String code;
    private final String message;
    private final String subject;
    private final @Nullable Location location;
    private final @Nullable Element element;

    private Finding(
            Severity severity,
            String code,
            String message,
            String subject,
            @Nullable Location location,
            @Nullable Element element) {
        this.severity = severity;
        this.code = code;
        this.message = message;
        this.subject = subject;
        this.location = location;
        this.element = element;
    }

    /**
     * A finding about nothing in particular.
     *
     * @param code a stable word for programs, such as "undetermined-point"
     * @param message whole sentences that name their subject
     */
    public static Finding of(Severity severity, String code, String message) {
        return new Finding(severity, code, message, "", null, null);
    }

    /** Something was left out or has failed; see {@link #of}. */
    public static Finding error(String code, String message) {
        return of(Severity.ERROR, code, message);
    }

    /** The result stands, but needs a look; see {@link #of}. */
    public static Finding warning(String code, String message) {
        return of(Severity.WARNING, code, message);
    }

    /** Worth knowing, and no fault; see {@link #of}. */
    public static Finding info(String code, String message) {
        return of(Severity.INFO, code, message);
    }

    /** The same finding about an element, which gives it its subject and location. */
    public Finding about(Element target) {
        Finding unplaced = new Finding(severity, code, message, Labels.subject(target), null, target);
        return Location.of(target).map(unplaced::at).orElse(unplaced);
    }

    /** The same finding with another subject. */
    public Finding about(String name) {
        return new Finding(severity, code, message, name, location, element);
    }

    /** The same finding at another location. */
    public Finding at(Location place) {
        return new Finding(severity, code, message, subject, place, element);
    }

    public Severity severity() {
        return severity;
    }

    /** A stable word for programs. */
    public String code() {
        return code;
    }

    public String message() {
        return message;
    }

    /** The name of the point, observation or setting concerned; empty if there is none. */
    public String subject() {
        return subject;
    }

    /** The file and line that it comes from, where they are known. */
    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }

    /** The element to select for this finding. It may have been edited since. */
    public Optional<Element> element() {
        return Optional.ofNullable(element);
    }

    @Override
    public String toString() {
        return severity.id() + ": " + (location == null ? "" : location + ": ") + message;
    }
}
