package org.nonius.duplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Morpurgo's examples, and the exact intersection of random rays. */
class OperatorTest {
    private static Beam beam(String name, double x, double y, int degrees, int minutes, double seconds) {
        return new Beam(name, x, y, Math.toRadians(degrees + minutes / 60.0 + seconds / 3600.0));
    }

    /** The register table follows from the printed tangent 1.851929, which belongs to 04.974 seconds. */
    private static Trace point228() {
        return Operator.forDetail()
                .intersect(
                        beam("106", -9657.72, -9926.11, 118, 22, 4.974), beam("109", -12370.96, -7755.73, 43, 41, 32))
                .orElseThrow();
    }

    private static List<Step> turns(Trace trace, Step.Phase phase) {
        return trace.steps().stream()
                .filter(step -> step.phase() == phase && step.turn() != 0)
                .toList();
    }

    private static String row(Trace trace, Step step) {
        Machine machine = step.machine();
        return trace.setup().counterText(machine.counter()) + " "
                + trace.setup().resultText(machine.middle().result()) + " "
                + trace.setup().resultText(machine.right().result());
    }

    @Test
    void point228IsSetUpAsInThePaper() {
        Trace trace = point228();
        Machine last = trace.steps().get(trace.steps().size() - 1).machine();
        assertEquals("109", trace.first().name());
        assertEquals(new Setup(0, 0, 0, -1, -1, 3, 6), trace.setup());
        assertEquals(List.of(Machine.Lever.D, Machine.Lever.D), List.of(last.leftLever(), last.rightLever()));
        assertEquals(
                List.of(955_361L, 1_851_929L),
                List.of(last.middle().setting(), last.right().setting()));
        Map<Integer, Integer> byPlace = new LinkedHashMap<>();
        turns(trace, Step.Phase.PART_ONE)
                .forEach(step -> byPlace.merge(step.machine().carriage(), step.turn(), Integer::sum));
        assertEquals(List.of(4, 2, 3, 1, 7, 2), List.copyOf(byPlace.values()));
    }

    @Test
    void point228PassesThroughEachRowOfTheTable() {
        Trace trace = point228();
        List<Step> partOne = turns(trace, Step.Phase.PART_ONE);
        assertEquals("9657.720 5163.606 9926.110", row(trace, partOne.get(partOne.size() - 1)));
        List<Step> partTwo = turns(trace, Step.Phase.PART_TWO);
        // The indexes count turns: 2, back, 7, back, 10, back, 6.
        Map<Integer, String> table = Map.of(
                0,
                "10657.720 6118.967 8074.181",
                1,
                "11657.720 7074.328 6222.252",
                8,
                "11257.720 6692.184 6963.024",
                9,
                "11357.720 6787.720 6777.831",
                19,
                "11347.720 6778.166 6796.350",
                27,
                "11353.720 6783.899 6785.238");
        table.forEach((index, expected) -> {
            assertEquals(expected, row(trace, partTwo.get(index)));
            assertEquals(-1, partTwo.get(index).turn());
        });
        assertEquals(
                List.of(1, 1), List.of(partTwo.get(2).turn(), partTwo.get(10).turn()));
        // The table's last row is the exact solution. Half a unit of the counter moves either result by up to 1 mm.
        Machine last = trace.steps().get(trace.steps().size() - 1).machine();
        assertEquals(11_354_197, last.counter());
        assertEquals(6784.355, last.middle().result() / 1e9, 1e-3);
        assertEquals(6784.355, last.right().result() / 1e9, 1e-3);
        assertEquals(new Setup.Spot(-11354.197, -last.middle().result() / 1e9), trace.answer());
    }

    @Test
    void point230NeedsTheShiftAndTheTurn() {
        Beam from88 = beam("88", 1510.52, 3152.87, 270, 24, 45);
        Beam from73 = beam("73", -1553.81, -2202.35, 17, 30, 33);
        Trace trace = Operator.forDetail().intersect(from88, from73).orElseThrow();
        assertEquals("88", trace.first().name());
        assertEquals(Math.PI / 2, trace.setup().turn());
        assertNotEquals(0, trace.setup().shiftX());
        // Half a unit each of the published value and of the counter, and of the tangent over 4.4 km.
        double allowed = 5e-4 + 5e-4 + 0.5e-6 * 4400;
        assertEquals(1542.044, trace.answer().x(), allowed);
        assertEquals(-1225.686, trace.answer().y(), allowed);
        assertEquals(
                1542.044,
                new Operator(2, 7)
                        .intersect(from88, from73)
                        .orElseThrow()
                        .answer()
                        .x(),
                5e-4 + 0.5e-7 * 4400);
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, 20_000, 6_000_000})
    void randomRaysMeetWhereTheyShould(double range) {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            double x = random.nextDouble(-range, range);
            double y = random.nextDouble(-range, range);
            double first = trial % 10 == 0 ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(2 * Math.PI);
            double second = first
                    + (random.nextBoolean() ? 1 : -1) * (trial % 20 == 0 ? Math.PI / 2 : random.nextDouble(0.2, 2.9));
            double[] lengths = random.doubles(2, 20, 700).toArray();
            Trace trace = Operator.forDetail()
                    .intersect(
                            new Beam("A", x - lengths[0] * Math.cos(first), y - lengths[0] * Math.sin(first), first),
                            new Beam("B", x - lengths[1] * Math.cos(second), y - lengths[1] * Math.sin(second), second))
                    .orElseThrow();
            // Each ray is off by the rounding of its station and tangent, and the counter by half a unit along the
            // flatter.
            double sideways = 2 * 0.71e-3 + 0.5e-6 * (lengths[0] + lengths[1]);
            double along = 0.5e-3
                    / Math.abs(Math.cos(trace.first().bearing() + trace.setup().turn()));
            assertEquals(
                    0,
                    Math.hypot(trace.answer().x() - x, trace.answer().y() - y),
                    sideways / Math.abs(Math.sin(second - first)) + along,
                    "trial " + trial);
            for (int i = 1; i < trace.steps().size(); i++) {
                Step step = trace.steps().get(i);
                assertTrue(step.turn() == 0
                        || trace.steps().get(i - 1).machine().turn(step.turn()).equals(step.machine()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 1, -1, 1, 2", "1, 0, 0, 2, -4.5, 3.5", "3, 1, 1, 2, 5, -15"})
    void solvesTwoLinearEquations(double a1, double b1, double a2, double b2, double x, double y) {
        Setup.Spot answer = new Operator(5, 6)
                .intersect(
                        Beam.ofEquation("I", a1, b1, a1 * x + b1 * y), Beam.ofEquation("II", a2, b2, a2 * x + b2 * y))
                .orElseThrow()
                .answer();
        assertEquals(x, answer.x(), 2e-5);
        assertEquals(y, answer.y(), 2e-5);
    }

    @Test
    void parallelRaysHaveNoAnswer() {
        assertEquals(
                Optional.empty(),
                Operator.forDetail().intersect(new Beam("A", 10, 10, 1), new Beam("B", 10, 90, 1 + Math.PI)));
    }
}
