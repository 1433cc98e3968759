package org.nonius.engine.result;

import org.nonius.model.query.Notation;

/**
 * A named number. Like everything in a sheet it is in SI units, but in the network's own axes and sense of rotation.
 *
 * @param key its member name in the JSON, such as "angularMisclosure"
 * @param label what a report calls it
 * @param decimals shown in the unit of the quantity, from 0 to 12
 */
public record Figure(String key, String label, Quantity quantity, int decimals, double value) {
    public Figure {
        Finite.require(value, label);
    }

    /** With its unit, as in "4.2 mm". */
    public String format(Notation notation) {
        String unit = quantity.unit(notation);
        boolean attached = unit.isEmpty() || unit.equals("\"") || unit.equals("°");
        return quantity.format(value, decimals, notation) + (attached ? "" : unit.startsWith("0") ? " × " : " ") + unit;
    }
}
