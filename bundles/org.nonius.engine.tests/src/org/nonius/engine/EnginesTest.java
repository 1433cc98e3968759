package org.nonius.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonius.engine.option.OptionException;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Distance;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Setting;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** The extension point, as a third party meets it. */
class EnginesTest {
    private final Survey survey =
            Survey.exact().fixed("A", 0, 0).fixed("B", 30, 0).fixed("C", 0, 50).distances("A", "B", "C");

    private void store(String key, String value) {
        Setting setting = NetworkFactory.eINSTANCE.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        survey.network().getSettings().add(setting);
    }

    @Test
    void aContributedEngineIsFoundAndItsResultSigned() {
        Result result = Run.engine("mean", survey.network());
        assertEquals(40, result.figure("mean").orElseThrow());
        assertEquals("mean", result.engine());
        assertEquals(Map.of("conduct", "compute"), result.options());
        assertThrows(UnsupportedOperationException.class, () -> result.figures().clear());
    }

    @Test
    void anEngineNeverSeesWhatValidationRefused() {
        survey.last(Distance.class).setSigma(0.0);
        Result result = Run.engine("mean", survey.network());
        assertEquals(30, result.figure("mean").orElseThrow());
        Run.assertFinding(result.findings(), "zero-sigma", "Distance A→C");
    }

    @ParameterizedTest
    @CsvSource({"throw, out of order", "return-nan, not a finite number"})
    void aFailingEngineIsNamedWithItsBundle(String conduct, String phrase) {
        Run.assertFinding(
                Run.refusal("mean", survey.network(), "conduct=" + conduct),
                "engine-failed",
                phrase,
                "bundle org.nonius.engine");
    }

    @Test
    void anObjectionSaysWhy() {
        Run.assertFinding(Run.refusal("mean", survey.network(), "conduct=object"), "not-applicable", "not a traverse");
    }

    @Test
    void overridesWinOverStoredSettings() {
        store("conduct", "object");
        store("colour", "red");
        Run.assertFinding(
                Run.engine("mean", survey.network(), "conduct=compute").findings(), "unknown-setting", "colour");
        Run.assertFinding(Run.refusal("mean", survey.network()), "not-applicable");
    }

    @Test
    void anUnknownKeyOrEngineIsRefusedWithTheKnownOnes() {
        assertTrue(assertThrows(
                        OptionException.class,
                        () -> Engines.run(
                                Engines.get("mean"),
                                survey.network(),
                                Map.of("conduc", "x"),
                                new NullProgressMonitor()))
                .getMessage()
                .contains("Known: conduct"));
        assertTrue(assertThrows(OptionException.class, () -> Engines.get("median"))
                .getMessage()
                .contains("mean"));
    }
}
