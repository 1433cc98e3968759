package org.nonius.engine.network;

import org.nonius.engine.Engines;
import org.nonius.engine.contract.EngineContract;
import org.nonius.model.network.Network;
import org.nonius.model.network.Role;

/** The published contract, on a network with every kind of observation. */
class ContractTest extends EngineContract {
    @Override
    protected String engineId() {
        return Engines.DEFAULT;
    }

    @Override
    protected Network network() {
        return Networks.mixed(1, Role.FIXED).network();
    }
}
