package org.nonius.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Location;
import org.nonius.model.check.Validation;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Distance;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.network.Role;
import org.nonius.model.network.Vector;
import org.nonius.model.storage.InputException;
import org.nonius.model.storage.ModelFiles;
import org.nonius.testing.Checkout;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Each rule names the element at fault. */
class ValidationTest {
    private final Survey survey = Survey.exact()
            .fixed("A", 0, 0, 0)
            .fixed("P07", 50, 0, 1)
            .unknown("Q", 0, 50, 2)
            .distances("A", "P07");

    private Finding only(String code, String... phrases) {
        List<Finding> findings = Validation.check(survey.network());
        assertEquals(1, findings.size(), findings::toString);
        return Run.assertFinding(findings, code, phrases);
    }

    @Test
    void anUnknownNameComesWithTheLikelyOne() {
        survey.last(Distance.class).setTo("p7");
        assertSame(
                survey.last(Distance.class),
                only("unknown-point", "Distance A→p7", "Is P07 meant?")
                        .element()
                        .orElseThrow());
    }

    @Test
    void aDisabledObservationIsNotChecked() {
        survey.last(Distance.class).setTo("nowhere");
        survey.last(Distance.class).setDisabled(true);
        assertEquals(List.of(), Validation.check(survey.network()));
    }

    @Test
    void namesAreUnique() {
        survey.fixed("Q", 1, 1);
        assertEquals("Q", only("duplicate-point").subject());
    }

    @Test
    void controlNeedsItsValues() {
        survey.point("Q").setHeightRole(Role.FIXED);
        only("incomplete-point", "Point Q", "no height");
    }

    @Test
    void aWeightedPointNeedsSigmas() {
        survey.point("A").setPlanRole(Role.WEIGHTED);
        only("incomplete-point", "Point A", "standard deviations");
    }

    @Test
    void impossibleValuesAreNamedWithTheirSource() {
        survey.network().setSourceFile("job.gkf");
        survey.last(Distance.class).setSourceLine(12);
        survey.last(Distance.class).setValue(-5.0);
        assertEquals(
                Optional.of(new Location("job.gkf", 12)),
                only("impossible-value", "Distance A→P07").location());
    }

    @Test
    void aSightNeedsTwoPoints() {
        survey.last(Distance.class).setTo("A");
        only("impossible-value", "twice");
    }

    @Test
    void aCorrelationLiesBetweenMinusOneAndOne() {
        ((ObservationGroup) survey.vector("A", "Q").last(Vector.class).eContainer())
                .getCorrelations()
                .get(0)
                .setCoefficient(1.0);
        only("bad-correlation", "vector A→Q");
    }

    @Test
    void fieldBooksAreCheckedToo() throws InputException {
        FieldBook book =
                (FieldBook) ModelFiles.load(Checkout.file("bundles/org.nonius.model.tests/samples/format-1.fieldbook"));
        book.getStations().get(0).setInstrument("T2");
        book.getStations().get(0).getRounds().get(0).getReadings().get(0).setSlopeDistance(0.0);
        List<Finding> findings = Validation.check(book);
        Run.assertFinding(findings, "unknown-instrument", "Station S7", "T2");
        assertEquals(
                7,
                Run.assertFinding(findings, "impossible-value", "Reading S7→K1")
                        .location()
                        .orElseThrow()
                        .line());
    }
}
