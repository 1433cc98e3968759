package org.nonius.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.option.Options;
import org.nonius.engine.option.Sigmas;
import org.nonius.model.network.Component;
import org.nonius.model.network.Distance;
import org.nonius.model.network.HeightDifference;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Default sigmas from constant, ppm and centring parts. */
class SigmasTest {
    private final Survey survey = Survey.exact().fixed("A", 0, 0, 0).fixed("B", 2000, 0, 3);

    private static Sigmas sigmas(Map<String, String> texts) throws OptionException {
        return new Sigmas(Options.parse(Sigmas.OPTIONS, texts));
    }

    @Test
    void constantAndPpmAddLinearlyAndAnOwnSigmaWins() throws OptionException {
        Sigmas sigmas = sigmas(Map.of("distance.sigma", "1mm + 1.5ppm", "centring.target", "1mm"));
        Distance distance = survey.distances("A", "B").last(Distance.class);
        assertEquals(Survey.LENGTH_SIGMA, sigmas.uncentred(distance, Component.VALUE));
        assertFalse(sigmas.isCentred(distance, Component.VALUE));
        distance.setSigma(null);
        assertEquals(0.004, sigmas.uncentred(distance, Component.VALUE), 1e-15);
        assertTrue(sigmas.isCentred(distance, Component.VALUE));
    }

    @Test
    void levellingGrowsWithTheRootOfTheLength() throws OptionException {
        HeightDifference line = survey.level("A", "B").last(HeightDifference.class);
        line.setSigma(null);
        Sigmas sigmas = sigmas(Map.of("levelling.sigma", "1.5mm"));
        Run.assertFinding(sigmas.assumptions(List.of(line)), "default-sigma", "1 km is assumed");
        line.setLength(4000.0);
        assertEquals(0.003, sigmas.uncentred(line, Component.VALUE), 1e-15);
        assertEquals(List.of(), sigmas.assumptions(List.of(line)));
    }

    @Test
    void centringHurtsAStraightAngleMost() throws OptionException {
        // 1 mm across both legs of 100 m turns each by 1e-5, in opposite senses.
        assertEquals(2e-5, sigmas(Map.of("centring.instrument", "1mm")).centringOfAngle(100, 100, 200), 1e-18);
        assertEquals(0, sigmas(Map.of("centring.instrument", "1mm")).centringOfAngle(100, 100, 0));
        assertEquals(
                Math.sqrt(2) * 1e-5, sigmas(Map.of("centring.target", "1mm")).centringOfAngle(100, 100, 0), 1e-18);
    }

    @ParameterizedTest
    @CsvSource({
        "distance.sigma, 0mm",
        "distance.sigma, 3",
        "distance.sigma, 2mm+",
        "angle.sigma, 0cc",
        "angle.sigma, 3mm",
        "centring.target, -1mm"
    })
    void aBadValueIsRefusedByName(String key, String value) {
        assertTrue(assertThrows(OptionException.class, () -> sigmas(Map.of(key, value)))
                .getMessage()
                .contains(key + "=" + value));
    }
}
