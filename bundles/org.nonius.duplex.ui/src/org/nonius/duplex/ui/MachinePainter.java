package org.nonius.duplex.ui;

import static org.nonius.duplex.ui.MachinePanel.CARRIAGE_TOP;
import static org.nonius.duplex.ui.MachinePanel.COUNTER;
import static org.nonius.duplex.ui.MachinePanel.CRANK_X;
import static org.nonius.duplex.ui.MachinePanel.CRANK_Y;
import static org.nonius.duplex.ui.MachinePanel.MIDDLE;
import static org.nonius.duplex.ui.MachinePanel.PITCH;
import static org.nonius.duplex.ui.MachinePanel.RIGHT;
import static org.nonius.duplex.ui.MachinePanel.SLOT_STEP;
import static org.nonius.duplex.ui.MachinePanel.SLOT_TOP;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.nonius.duplex.Machine;
import org.nonius.duplex.Setup;

/** Paints one state of the machine. */
final class MachinePainter {
    static final int KEY_TOP = 302;
    static final int KEY_WIDTH = 150;

    private static final Color BODY = new Color(38, 40, 44);
    private static final Color CARRIAGE = new Color(66, 70, 76);
    private static final Color SLOT = new Color(12, 12, 14);
    private static final Color BRASS = new Color(214, 180, 100);
    private static final Color STEEL = new Color(205, 210, 216);
    private static final Color IVORY = new Color(252, 249, 238);
    private static final Color RED = new Color(220, 60, 50);
    private static final List<String> KEYS =
            List.of("◀ Carriage", "Carriage ▶", "Clear counter", "Clear results", "Clear settings");

    private final GC gc;
    private final Machine machine;
    private final Optional<Setup> setup;

    MachinePainter(GC gc, Machine machine, Optional<Setup> setup) {
        this.gc = gc;
        this.machine = machine;
        this.setup = setup;
    }

    static int keyLeft(int index) {
        return 30 + index * (KEY_WIDTH + 10);
    }

    /** The crank stands so many turns from its rest. */
    void paint(double swing, boolean typingRight) {
        gc.setAntialias(SWT.ON);
        box(BODY, 16, 8, 820, 212, 22);
        gc.setFont(JFaceResources.getHeaderFont());
        text("P-Duplex", 110, 50, BRASS);
        gc.setFont(JFaceResources.getDefaultFont());
        text("TRIUMPHATOR", 110, 78, BRASS);
        text("bell", 110, 150, STEEL);
        disc(machine.bell() ? RED : SLOT, 110, 125, 11);
        setting(MIDDLE, machine.middle().setting(), !typingRight);
        setting(RIGHT, machine.right().setting(), typingRight);
        lever(MachinePanel.LEFT_LEVER, machine.leftLever(), "counter");
        lever(MachinePanel.RIGHT_LEVER, machine.rightLever(), "middle");
        crank(swing);
        int shift = machine.carriage() * PITCH;
        box(CARRIAGE, 16 + shift, CARRIAGE_TOP, 806, 72, 12);
        int resultDecimals =
                setup.map(marks -> marks.decimals() + marks.tangentDecimals()).orElse(0);
        register(
                COUNTER + shift,
                CARRIAGE_TOP + 16,
                machine.counter(),
                Machine.COUNTER_DIGITS,
                setup.map(Setup::decimals).orElse(0));
        register(MIDDLE + shift, CARRIAGE_TOP + 16, machine.middle().result(), Machine.RESULT_DIGITS, resultDecimals);
        register(RIGHT + shift, CARRIAGE_TOP + 16, machine.right().result(), Machine.RESULT_DIGITS, resultDecimals);
        text("counter: x", COUNTER + shift - 80, CARRIAGE_TOP + 60, STEEL);
        text("middle result: y on the first ray", MIDDLE + shift - 144, CARRIAGE_TOP + 60, STEEL);
        text("right result: y on the second ray", RIGHT + shift - 144, CARRIAGE_TOP + 60, STEEL);
        gc.setBackground(RED);
        for (int edge : new int[] {COUNTER, MIDDLE, RIGHT}) {
            gc.fillPolygon(new int[] {
                edge - PITCH + 1, CARRIAGE_TOP - 6, edge - 1, CARRIAGE_TOP - 6, edge - PITCH / 2, CARRIAGE_TOP + 10
            });
        }
        for (int i = 0; i < KEYS.size(); i++) {
            box(STEEL, keyLeft(i), KEY_TOP, KEY_WIDTH, 26, 10);
            text(KEYS.get(i), keyLeft(i) + KEY_WIDTH / 2, KEY_TOP + 13, BODY);
        }
    }

    private void setting(int right, long digits, boolean takesKeys) {
        register(right, 22, digits, Machine.SETTING_DIGITS, 0);
        if (takesKeys) {
            box(BRASS, right - Machine.SETTING_DIGITS * PITCH, 52, Machine.SETTING_DIGITS * PITCH, 2, 0);
        }
        for (int digit = 0; digit < 10; digit++) {
            text(Integer.toString(digit), right + 12, SLOT_TOP + digit * SLOT_STEP + SLOT_STEP / 2, BRASS);
        }
        for (int place = 0; place < Machine.SETTING_DIGITS; place++) {
            int x = right - place * PITCH - PITCH / 2;
            box(SLOT, x - 2, SLOT_TOP, 4, 10 * SLOT_STEP, 4);
            box(
                    STEEL,
                    x - 5,
                    SLOT_TOP + (int) (digits / Machine.power(place) % 10) * SLOT_STEP + 1,
                    10,
                    SLOT_STEP - 2,
                    5);
        }
    }

    private void register(int right, int top, long digits, int places, int decimals) {
        for (int place = 0; place < places; place++) {
            box(IVORY, right - (place + 1) * PITCH + 1, top, PITCH - 2, 25, 4);
            text(Long.toString(digits / Machine.power(place) % 10), right - place * PITCH - PITCH / 2, top + 12, SLOT);
        }
        if (decimals > 0) {
            disc(RED, right - decimals * PITCH, top + 27, 3);
        }
    }

    private void lever(int x, Machine.Lever position, String reversed) {
        int tip = x + 24 * position.sign();
        text("D", x - 32, 82, position == Machine.Lever.D ? IVORY : BRASS);
        text("M", x + 32, 82, position == Machine.Lever.M ? IVORY : BRASS);
        arm(x, 145, tip, 104, 5);
        disc(RED, tip, 104, 8);
        text(reversed, x, 172, STEEL);
    }

    private void crank(double swing) {
        box(CARRIAGE, 836, CRANK_Y - 12, CRANK_X - 836, 24, 0);
        disc(BODY, CRANK_X, CRANK_Y, 62);
        text("−", CRANK_X - 44, CRANK_Y, IVORY);
        text("+", CRANK_X + 44, CRANK_Y, IVORY);
        int x = CRANK_X - (int) (50 * Math.sin(2 * Math.PI * swing));
        int y = CRANK_Y + (int) (50 * Math.cos(2 * Math.PI * swing));
        arm(CRANK_X, CRANK_Y, x, y, 9);
        disc(BRASS, x, y, 13);
        text("crank", CRANK_X, CRANK_Y - 76, BODY);
    }

    private void arm(int x, int y, int tipX, int tipY, int width) {
        gc.setForeground(STEEL);
        gc.setLineWidth(width);
        gc.drawLine(x, y, tipX, tipY);
        disc(STEEL, x, y, width + 2);
    }

    private void box(Color colour, int x, int y, int width, int height, int rounding) {
        gc.setBackground(colour);
        gc.fillRoundRectangle(x, y, width, height, rounding, rounding);
    }

    private void disc(Color colour, int x, int y, int radius) {
        gc.setBackground(colour);
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Centred on the place. */
    private void text(String text, int x, int y, Color colour) {
        var size = gc.stringExtent(text);
        gc.setForeground(colour);
        gc.drawString(text, x - size.x / 2, y - size.y / 2, true);
    }
}
