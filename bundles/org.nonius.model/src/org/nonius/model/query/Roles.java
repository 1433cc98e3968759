package org.nonius.model.query;

import org.nonius.model.network.Role;

/** What the roles of points have in common. */
public final class Roles {
    private Roles() {}

    /** Whether its values are given, with or without an error. */
    public static boolean isControl(Role role) {
        return role == Role.FIXED || role == Role.WEIGHTED;
    }
}
