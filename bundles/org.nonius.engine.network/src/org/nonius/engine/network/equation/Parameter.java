package org.nonius.engine.network.equation;

import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.network.Role;

/** A coordinate in metres or an orientation in radians, as it stands during the adjustment. */
public final class Parameter {
    /** What a parameter measures. */
    public enum Kind {
        NORTH,
        EAST,
        HEIGHT,
        ORIENTATION
    }

    public final Site site;
    public final Kind kind;
    public final Role role;
    /** What the network holds for it; NaN if nothing. */
    public final double stored;
    /** The current value; NaN until a starting value is found. */
    public double value;
    /** The value that the iteration starts from. */
    public double start;
    /** Its number among the unknowns; −1 if it is fixed or takes no part. */
    public int index = -1;
    /** Whether it was given up as undetermined. */
    public boolean dropped;

    Parameter(Site site, Kind kind, Role role, @Nullable Double stored) {
        this.site = site;
        this.kind = kind;
        this.role = role;
        this.stored = stored == null || role == Role.NONE ? Double.NaN : stored;
        value = this.stored;
    }

    public boolean hasValue() {
        return !Double.isNaN(value);
    }

    /** Whether the adjustment is to determine it. */
    public boolean isSought() {
        return role != Role.FIXED && role != Role.NONE && !dropped;
    }

    public boolean isPlan() {
        return kind == Kind.NORTH || kind == Kind.EAST;
    }

    public boolean isCoordinate() {
        return kind != Kind.ORIENTATION;
    }
}
