package org.nonius.engine.intersection;

import org.junit.jupiter.api.Nested;
import org.nonius.testing.ExampleContract;

/** Each engine under the published contract. */
class ContractTest {
    @Nested
    class EngelOuter extends ExampleContract {
        EngelOuter() {
            super("engel", "engel-outer");
        }
    }

    @Nested
    class EngelInner extends ExampleContract {
        EngelInner() {
            super("engel", "engel-inner");
        }
    }

    @Nested
    class HammerForward extends ExampleContract {
        HammerForward() {
            super("hammer", "hammer-forward");
        }
    }

    @Nested
    class HammerResection extends ExampleContract {
        HammerResection() {
            super("hammer", "hammer-resection");
        }
    }

    @Nested
    class Flucht extends ExampleContract {
        Flucht() {
            super("flucht", "flucht");
        }
    }
}
