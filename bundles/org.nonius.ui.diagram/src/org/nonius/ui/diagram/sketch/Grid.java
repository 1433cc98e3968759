package org.nonius.ui.diagram.sketch;

import org.eclipse.swt.graphics.Color;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.LengthUnit;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Component;
import org.nonius.model.query.Notation;

/** The coordinate grid, labelled in the network's own axes. */
public final class Grid {
    private static final Color LINE = new Color(234, 237, 242);
    private static final Color TEXT = new Color(130, 138, 150);
    private static final double WIDEST_PIXELS = 260;

    private Grid() {}

    public static void paint(Pen pen, Notation notation) {
        Viewport view = pen.viewport;
        LengthUnit unit = notation.lengthUnit();
        double step = unit.toMetres(Decimals.roundStepBelow(unit.fromMetres(pen.metres(WIDEST_PIXELS))));
        PlaneVector topLeft = view.world(0, 0);
        PlaneVector bottomRight = view.world(view.width(), view.height());
        for (double east = Math.ceil(topLeft.east() / step) * step; east < bottomRight.east(); east += step) {
            int x = (int) Math.round(view.x(new PlaneVector(0, east)));
            pen.with(LINE, 1).graphics.drawLine(x, 0, x, view.height());
            pen.text(x + 3, view.height() - 20, label(notation, Component.EAST, east), TEXT);
        }
        for (double north = Math.ceil(bottomRight.north() / step) * step; north < topLeft.north(); north += step) {
            int y = (int) Math.round(view.y(new PlaneVector(north, 0)));
            pen.with(LINE, 1).graphics.drawLine(0, y, view.width(), y);
            if (y < view.height() - 90 && y > 40) {
                pen.text(3, y + 1, label(notation, Component.NORTH, north), TEXT);
            }
        }
        pen.with(Pen.INK, 1).arrow(view.world(16, 36), view.world(16, 8));
        pen.text(24, 6, "N", Pen.INK);
    }

    private static String label(Notation notation, Component axis, double metres) {
        return notation.axisName(axis) + " "
                + Decimals.trimmed(notation.lengthUnit().fromMetres(notation.axisSign(axis) * metres), 4);
    }
}
