package org.nonius.geometry;

/** A way to write angles. Each has a small unit for residuals and sigmas: cc (0.1 mgon) or seconds of arc. */
public enum AngleUnit {
    GON("gon", Math.PI / 200, "cc", Math.PI / 2_000_000),
    DEGREE("°", Math.PI / 180, "\"", Dms.SECOND),
    DMS("° ' \"", Math.PI / 180, "\"", Dms.SECOND);

    private final String symbol;
    private final double size;
    private final String smallSymbol;
    private final double smallSize;

    AngleUnit(String symbol, double size, String smallSymbol, double smallSize) {
        this.symbol = symbol;
        this.size = size;
        this.smallSymbol = smallSymbol;
        this.smallSize = smallSize;
    }

    /** As it follows an angle in a text. */
    public String symbol() {
        return symbol;
    }

    /** Of the unit for residuals and sigmas. */
    public String smallSymbol() {
        return smallSymbol;
    }

    /** From gon or decimal degrees. */
    public double toRadians(double value) {
        return value * size;
    }

    /** To gon or decimal degrees. */
    public double fromRadians(double radians) {
        return radians / size;
    }

    /** From cc for gon, and from seconds otherwise. */
    public double smallToRadians(double value) {
        return value * smallSize;
    }

    /** To cc for gon, and to seconds otherwise. */
    public double smallFromRadians(double radians) {
        return radians / smallSize;
    }

    /**
     * Reads a value in this unit into radians. DMS may be separated or packed.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(String text) {
        if (this != DMS) {
            return toRadians(Decimals.parse(text));
        }
        return Dms.isSeparated(text) ? Dms.parse(text) : Dms.parsePacked(text);
    }

    /** Writes a signed angle. In DMS four decimals stand for whole seconds, as in the packed form. */
    public String format(double radians, int decimals) {
        return this == DMS
                ? Dms.format(radians, Math.max(0, decimals - 4))
                : Decimals.fixed(fromRadians(radians), decimals);
    }

    /** Writes a direction from zero to below a full turn, also after rounding. */
    public String formatDirection(double radians, int decimals) {
        String text = format(Angles.positive(radians), decimals);
        return text.startsWith(this == GON ? "400" : "360") ? format(0, decimals) : text;
    }
}
