package org.nonius.model.check;

import java.util.ArrayList;
import java.util.List;
import org.nonius.model.base.Document;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Network;

/** Checks a document. An element with an error must not be used in a computation. */
public final class Validation {
    private static final List<Rule<Network>> NETWORK_RULES = List.of(
            new PointNameRule(),
            new PointValueRule(),
            new ReferenceRule(),
            new ObservationValueRule(),
            new CorrelationRule());
    private static final List<Rule<FieldBook>> FIELD_BOOK_RULES = List.of(new InstrumentRule(), new ReadingRule());

    private Validation() {}

    /** All findings, by rule and then in the document's order. Disabled measurements are not checked. */
    public static List<Finding> check(Document document) {
        List<Finding> findings = new ArrayList<>();
        if (document instanceof Network network) {
            NETWORK_RULES.forEach(rule -> rule.check(network, findings::add));
        } else if (document instanceof FieldBook book) {
            FIELD_BOOK_RULES.forEach(rule -> rule.check(book, findings::add));
        }
        return List.copyOf(findings);
    }
}
