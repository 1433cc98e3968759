package org.nonius.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and writing angles and numbers. */
class AngleTextTest {
    @Test
    void roundingCarriesIntoMinutesAndDegrees() {
        double angle = Math.toRadians(17 + 59 / 60.0 + 59.7 / 3600);
        assertEquals("18°00'00\"", Dms.format(angle, 0));
        assertEquals("17°59'59.7\"", Dms.format(angle, 1));
        assertEquals("18-00-00", Dms.hyphenated(angle, 0));
    }

    @Test
    void aDirectionNeverRoundsToAFullTurn() {
        assertEquals("0.0000", AngleUnit.GON.formatDirection(399.99996 * Math.PI / 200, 4));
        assertEquals("399.99996", AngleUnit.GON.formatDirection(399.99996 * Math.PI / 200, 5));
        assertEquals("0°00'00\"", AngleUnit.DMS.formatDirection(Math.toRadians(359.99999), 4));
        assertEquals("0.00", AngleUnit.DEGREE.formatDirection(-1e-9, 2));
    }

    @ParameterizedTest
    @CsvSource({"12.3, 12.5", "-0.0030, -0.008333333333", "45.3000, 45.5", "7, 7", "0.000015, 0.000041666667", ".3, 0.5"
    })
    void packedDmsIsSplitAsText(String text, double degrees) {
        assertEquals(degrees, Math.toDegrees(Dms.parsePacked(text)), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.6100", "12.0060", "", "-", "1e3", "12,3", "12.3.4"})
    void impossiblePackedDmsIsRefused(String text) {
        assertThrows(NumberFormatException.class, () -> Dms.parsePacked(text));
    }

    @Test
    void separatedDmsKeepsTheSignOfZeroDegrees() {
        assertEquals(-30 / 3600.0, Math.toDegrees(Dms.parse("-0-00-30")), 1e-14);
        assertEquals("-0°00'30\"", Dms.format(Dms.parse("-0°0'30\""), 0));
        assertEquals(Dms.parse("187-34-00"), Dms.parse("187-33-60.00"));
        assertThrows(NumberFormatException.class, () -> Dms.parse("187-33-60.01"));
        assertThrows(NumberFormatException.class, () -> Dms.parse("187-60-00"));
    }

    @ParameterizedTest
    @CsvSource({
        "100gon, 90",
        "100 GON, 90",
        "45deg, 45",
        "10000cc, 0.9",
        "1000mgon, 0.9",
        "1800sec, 0.5",
        "1e2 gon, 90",
        "1-30-00, 1.5"
    })
    void anglesCarryTheirUnit(String text, double degrees) {
        assertEquals(degrees, Math.toDegrees(Quantities.angle(text)), 1e-12);
    }

    @Test
    void aMissingOrUnknownUnitIsRefused() {
        assertThrows(NumberFormatException.class, () -> Quantities.angle("10"));
        assertThrows(NumberFormatException.class, () -> Quantities.angle("10mm"));
        assertThrows(NumberFormatException.class, () -> Quantities.length("3"));
    }

    @Test
    void theTwoFeetDiffer() {
        assertEquals(609600.000, LengthUnit.FOOT.toMetres(2_000_000), 5e-4);
        assertEquals(609601.219, LengthUnit.US_FOOT.toMetres(2_000_000), 5e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "1d", "1f", "1,5", "", "1 000"})
    void onlyFiniteDecimalsAreNumbers(String text) {
        assertThrows(NumberFormatException.class, () -> Decimals.parse(text));
    }

    @Test
    void fixedTextHasNoNegativeZeroAndNoExponent() {
        assertEquals("0.000", Decimals.fixed(-0.0004, 3));
        assertEquals("-0.001", Decimals.fixed(-0.0006, 3));
        assertEquals("52150000.1235", Decimals.fixed(52150000.12346, 4));
        assertEquals("10000000000000000.0", Decimals.fixed(1e16, 1));
        assertEquals("0.0005", Decimals.exact(5e-4));
    }
}
