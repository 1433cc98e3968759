package org.nonius.testing;

import org.nonius.engine.contract.EngineContract;
import org.nonius.model.network.Network;

/** The published contract, for an engine on one of the examples. */
public abstract class ExampleContract extends EngineContract {
    private final String engine;
    private final String example;

    protected ExampleContract(String engine, String example) {
        this.engine = engine;
        this.example = example;
    }

    @Override
    protected String engineId() {
        return engine;
    }

    @Override
    protected Network network() {
        return Checkout.example(example);
    }
}
