package org.nonius.ui.diagram.sketch;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Circle;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.LengthUnit;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.geometry.Ray;

/** Draws in world coordinates. Symbols and text keep their size at any zoom, and labels never overlap. */
public final class Pen {
    public static final Color PAPER = new Color(255, 255, 255);
    public static final Color INK = new Color(30, 35, 45);
    public static final Color FAINT = new Color(175, 182, 192);
    public static final Color BLUE = new Color(30, 100, 200);
    public static final Color HIGHLIGHT = new Color(150, 205, 255);

    /** The symbol of a point. */
    public enum Symbol {
        /** A triangle. */
        FIXED,
        /** A square. */
        DATUM,
        /** A circle. */
        NEW
    }

    private static final int CELL = 4;
    private static final int ARC_STEPS = 64;

    public final Graphics graphics;
    public final Viewport viewport;

    private final BitSet taken = new BitSet();
    private final int columns;
    private final int lineHeight;
    private final double letterWidth;

    Pen(Graphics graphics, Viewport viewport) {
        this.graphics = graphics;
        this.viewport = viewport;
        columns = viewport.width() / CELL + 1;
        lineHeight = graphics.getFontMetrics().getHeight();
        letterWidth = 1.2 * graphics.getFontMetrics().getAverageCharacterWidth();
        graphics.setAntialias(SWT.ON);
    }

    /** Sets the colour, the width and one of SWT's line styles. */
    public Pen with(Color colour, int width, int style) {
        graphics.setForegroundColor(colour);
        graphics.setLineWidth(width);
        graphics.setLineStyle(style);
        return this;
    }

    public Pen with(Color colour, int width) {
        return with(colour, width, SWT.LINE_SOLID);
    }

    public void line(PlaneVector from, PlaneVector to) {
        double[] ends = viewport.clip(from, to);
        if (ends.length > 0) {
            graphics.drawLine(pixel(ends[0]), pixel(ends[1]), pixel(ends[2]), pixel(ends[3]));
        }
    }

    /** Across the whole screen. */
    public void line(Ray ray) {
        double middle = ray.along(viewport.world(viewport.width() / 2.0, viewport.height() / 2.0));
        double reach = (viewport.width() + viewport.height()) / viewport.scale();
        line(ray.at(middle - reach), ray.at(middle + reach));
    }

    public void path(List<PlaneVector> positions) {
        if (positions.stream().allMatch(position -> viewport.shows(position, 2000))) {
            // Whole pixels would make a small ellipse ragged.
            org.eclipse.swt.graphics.Path outline = new org.eclipse.swt.graphics.Path(Display.getCurrent());
            positions.stream()
                    .limit(1)
                    .forEach(start -> outline.moveTo((float) viewport.x(start), (float) viewport.y(start)));
            positions.stream()
                    .skip(1)
                    .forEach(next -> outline.lineTo((float) viewport.x(next), (float) viewport.y(next)));
            graphics.drawPath(outline);
            outline.dispose();
        } else {
            IntStream.range(1, positions.size()).forEach(i -> line(positions.get(i - 1), positions.get(i)));
        }
    }

    public void arrow(PlaneVector from, PlaneVector to) {
        line(from, to);
        double back = to.bearingTo(from);
        path(List.of(
                to.plus(PlaneVector.polar(back - 0.4, metres(9))),
                to,
                to.plus(PlaneVector.polar(back + 0.4, metres(9)))));
    }

    /** Clockwise from a bearing through an angle. */
    public static List<PlaneVector> arc(Circle circle, double from, double angle) {
        return IntStream.rangeClosed(0, ARC_STEPS)
                .mapToObj(i -> circle.centre().plus(PlaneVector.polar(from + angle * i / ARC_STEPS, circle.radius())))
                .toList();
    }

    /** The standard ellipse of a covariance, magnified. */
    public void ellipse(PlaneVector centre, PlaneCovariance covariance, double magnification) {
        int steps = covariance.semiMajor() * magnification * viewport.scale() < 30 ? ARC_STEPS / 2 : ARC_STEPS;
        path(IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Angles.FULL_TURN * i / steps)
                .mapToObj(at -> centre.plus(
                        new PlaneVector(covariance.semiMajor() * Math.cos(at), covariance.semiMinor() * Math.sin(at))
                                .turned(covariance.majorBearing())
                                .times(magnification)))
                .toList());
    }

    /** A station gets a dot in its symbol. */
    public void symbol(PlaneVector position, Symbol symbol, boolean isStation, Color colour) {
        if (!viewport.shows(position, 10)) {
            return;
        }
        int x = pixel(viewport.x(position));
        int y = pixel(viewport.y(position));
        with(colour, 1).graphics.setBackgroundColor(PAPER);
        if (symbol == Symbol.NEW) {
            graphics.fillOval(x - 4, y - 4, 9, 9);
            graphics.drawOval(x - 4, y - 4, 8, 8);
        } else {
            int[] corners = symbol == Symbol.FIXED
                    ? new int[] {x, y - 8, x + 7, y + 4, x - 7, y + 4}
                    : new int[] {x - 4, y - 4, x + 4, y - 4, x + 4, y + 4, x - 4, y + 4};
            graphics.fillPolygon(corners);
            graphics.drawPolygon(corners);
        }
        if (isStation) {
            graphics.setBackgroundColor(colour);
            graphics.fillRectangle(x - 1, y - 1, 3, 3);
        }
        claim(x - 4, y - 4, 8, 8, true);
    }

    /** A filled disc, with its radius in pixels. */
    public void disc(PlaneVector position, int radius, Color colour) {
        if (viewport.shows(position, radius)) {
            graphics.setBackgroundColor(colour);
            graphics.fillOval(
                    pixel(viewport.x(position)) - radius,
                    pixel(viewport.y(position)) - radius,
                    2 * radius + 1,
                    2 * radius + 1);
        }
    }

    /** In the first free corner beside the position. Returns false if none is free. */
    public boolean label(PlaneVector position, String text, Color colour) {
        int width = (int) (text.length() * letterWidth);
        for (int corner = 0; corner < 4 && viewport.shows(position, 0); corner++) {
            int x = pixel(viewport.x(position)) + (corner % 2 == 0 ? 9 : -9 - width);
            int y = pixel(viewport.y(position)) + (corner < 2 ? -lineHeight - 2 : 4);
            if (claim(x, y, width, lineHeight - 2, false)) {
                text(x, y, text, colour);
                return true;
            }
        }
        return false;
    }

    /** At a place on the screen. */
    public void text(int x, int y, String text, Color colour) {
        graphics.setForegroundColor(colour);
        graphics.drawString(text, x, y);
    }

    /** One line of the legend in the top right corner, with a sample of a line in its colour. */
    public void legend(int row, String text, Color colour) {
        int x = viewport.width() - 175;
        int y = 6 + row * lineHeight;
        graphics.setBackgroundColor(PAPER);
        graphics.fillRectangle(x - 4, y, 179, lineHeight);
        with(colour, 2).graphics.drawLine(x, y + lineHeight / 2, x + 16, y + lineHeight / 2);
        text(x + 22, y, text, INK);
    }

    /** A bar in the bottom left corner, counted from the lowest, for so many pixels per metre. */
    public void scaleBar(int row, String name, double pixelsPerMetre, LengthUnit unit, Color colour) {
        double length = Decimals.roundStepBelow(unit.fromMetres(110 / pixelsPerMetre));
        int pixels = pixel(unit.toMetres(length) * pixelsPerMetre);
        int y = viewport.height() - 30 - row * (lineHeight + 4);
        boolean small = unit == LengthUnit.METRE && length < 0.1;
        String text = Decimals.trimmed(small ? 1000 * length : length, 6) + " " + (small ? "mm" : unit.symbol()) + name;
        graphics.setBackgroundColor(PAPER);
        graphics.fillRectangle(8, y - lineHeight + 4, pixels + 14 + (int) (text.length() * letterWidth), lineHeight);
        with(colour, 1).graphics.drawPolyline(new int[] {12, y - 6, 12, y, 12 + pixels, y, 12 + pixels, y - 6});
        text(18 + pixels, y - lineHeight + 4, text, colour);
    }

    /** So many pixels in the world. */
    public double metres(double pixels) {
        return pixels / viewport.scale();
    }

    private boolean claim(int x, int y, int width, int height, boolean always) {
        if (x < 0 || y < 0 || x + width > viewport.width() || y + height > viewport.height()) {
            return false;
        }
        for (int row = y / CELL; !always && row <= (y + height) / CELL; row++) {
            int next = taken.nextSetBit(row * columns + x / CELL);
            if (next >= 0 && next <= row * columns + (x + width) / CELL) {
                return false;
            }
        }
        for (int row = y / CELL; row <= (y + height) / CELL; row++) {
            taken.set(row * columns + x / CELL, row * columns + (x + width) / CELL + 1);
        }
        return true;
    }

    private static int pixel(double value) {
        return (int) Math.round(value);
    }
}
