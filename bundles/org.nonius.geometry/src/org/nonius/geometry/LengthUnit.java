package org.nonius.geometry;

/** A unit of length. The two feet differ by 2 ppm, which is metres at state plane coordinates. */
public enum LengthUnit {
    METRE("m", 1),
    FOOT("ft", 0.3048),
    US_FOOT("US ft", 1200.0 / 3937);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public String symbol() {
        return symbol;
    }

    public double toMetres(double value) {
        return value * metres;
    }

    public double fromMetres(double value) {
        return value / metres;
    }
}
