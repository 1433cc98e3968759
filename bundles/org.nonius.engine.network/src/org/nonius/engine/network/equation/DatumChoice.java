package org.nonius.engine.network.equation;

import org.nonius.model.network.Role;

/** What holds the network in place. */
public enum DatumChoice {
    /** Each point plays the role that it has in the network. */
    ROLES,
    /** Nothing is held, and the shifts of all points are kept least. */
    FREE,
    /** Nothing is held, and the shifts of the control points are kept least. */
    FREE_ON_CONTROL;

    Role apply(Role role) {
        if (role == Role.NONE || this == ROLES) {
            return role;
        }
        return this == FREE || role != Role.NEW && role != Role.PLANNED ? Role.DATUM : role;
    }
}
