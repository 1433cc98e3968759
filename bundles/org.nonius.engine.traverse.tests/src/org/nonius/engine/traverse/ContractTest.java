package org.nonius.engine.traverse;

import org.junit.jupiter.api.Nested;
import org.nonius.testing.ExampleContract;

/** Each engine under the published contract. */
class ContractTest {
    @Nested
    class Candido extends ExampleContract {
        Candido() {
            super("candido", "candido");
        }
    }

    @Nested
    class Schumann extends ExampleContract {
        Schumann() {
            super("schumann", "ulbrich-jordan");
        }
    }

    @Nested
    class SchumannOnLoops extends ExampleContract {
        SchumannOnLoops() {
            super("schumann", "triangle-chain");
        }
    }

    @Nested
    class Compass extends ExampleContract {
        Compass() {
            super("compass", "candido");
        }
    }

    @Nested
    class Transit extends ExampleContract {
        Transit() {
            super("transit", "candido");
        }
    }

    @Nested
    class SignedDifferences extends ExampleContract {
        SignedDifferences() {
            super("signed-differences", "candido");
        }
    }
}
