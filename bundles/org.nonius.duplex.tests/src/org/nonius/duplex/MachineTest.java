package org.nonius.duplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The mechanics of the machine. */
class MachineTest {
    private static List<Long> registers(Machine machine) {
        return List.of(
                machine.counter(), machine.middle().result(), machine.right().result());
    }

    @Test
    void bothSidesMultiplyAtOnce() {
        Machine machine = Machine.CLEARED
                .withSettings(12, 345)
                .turn(1)
                .turn(1)
                .withCarriage(2)
                .turn(1);
        assertEquals(List.of(102L, 12 * 102L, 345 * 102L), registers(machine));
        assertFalse(machine.bell());
    }

    @Test
    void theLeversReverseTheCounterAndTheMiddle() {
        Machine loaded =
                Machine.CLEARED.withSettings(50, 50).turn(1).withCounter(7).withSettings(2, 3);
        assertEquals(
                List.of(6L, 52L, 53L),
                registers(loaded.withLevers(Machine.Lever.D, Machine.Lever.M).turn(1)));
        assertEquals(
                List.of(8L, 48L, 53L),
                registers(loaded.withLevers(Machine.Lever.M, Machine.Lever.D).turn(1)));
        assertEquals(
                List.of(8L, 52L, 47L),
                registers(loaded.withLevers(Machine.Lever.D, Machine.Lever.D).turn(-1)));
    }

    @Test
    void belowZeroShowsTheComplementAsFarAsTheCarryRuns() {
        Machine below = Machine.CLEARED.withSettings(1, 25).turn(-1);
        assertEquals(List.of(9_999_999_999L, 9_999_999_999_999L, 9_999_999_999_975L), registers(below));
        assertTrue(below.bell());
        assertEquals(List.of(0L, 0L, 0L), registers(below.turn(1)));
        assertEquals(
                999_999_999_999_000_000L,
                Machine.CLEARED
                        .withSettings(1, 0)
                        .withCarriage(6)
                        .turn(-1)
                        .middle()
                        .result());
    }

    @Test
    void aCarryBeyondThirteenPlacesIsLost() {
        Machine machine = Machine.CLEARED
                .withSettings(0, 9_999_999_999L)
                .withCarriage(3)
                .turn(1)
                .withSettings(0, 1000)
                .withCarriage(0)
                .turn(1);
        assertEquals(0, machine.right().result());
        assertTrue(machine.bell());
    }

    @Test
    void registersHaveTheirWidths() {
        assertThrows(IllegalArgumentException.class, () -> Machine.CLEARED.withSettings(10_000_000_000L, 0));
        assertThrows(IllegalArgumentException.class, () -> Machine.CLEARED.withCounter(-1));
        assertThrows(IndexOutOfBoundsException.class, () -> Machine.CLEARED.withCarriage(10));
    }
}
