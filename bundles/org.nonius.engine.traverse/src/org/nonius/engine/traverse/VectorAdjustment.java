package org.nonius.engine.traverse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.engine.traverse.course.Leg;
import org.nonius.engine.traverse.course.Loop;
import org.nonius.geometry.Axes;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.query.Notation;
import org.nonius.solver.BorderedElimination;

/**
 * Spreads the misclosures W of loops so that Σ(g²dA² + p²a²) is least. With C = uuᵀ/g² + nnᵀ/p² for each leg, the
 * correlate vectors L solve (ΣC)L = W, and a leg's correction is C times the signed sum of the correlates of its loops.
 */
final class VectorAdjustment {
    private final List<Leg> legs;
    private final List<Loop> loops;
    private final LegVariances variances;
    private final List<PlaneVector> correlates = new ArrayList<>();
    /** For each leg, the signed sum of the correlates of its loops. */
    private final List<PlaneVector> pulls;

    private VectorAdjustment(List<Leg> legs, List<Loop> loops, LegVariances variances, double[] solution) {
        this.legs = legs;
        this.loops = loops;
        this.variances = variances;
        pulls = new ArrayList<>(Collections.nCopies(legs.size(), PlaneVector.ZERO));
        for (Loop loop : loops) {
            PlaneVector correlate =
                    new PlaneVector(solution[2 * correlates.size()], solution[2 * correlates.size() + 1]);
            correlates.add(correlate);
            loop.signs().forEach((leg, sign) -> pulls.set(leg, pulls.get(leg).plus(correlate.times(sign))));
        }
    }

    /** Empty if the legs cannot give way enough for all loops to close. */
    static Optional<VectorAdjustment> of(List<Leg> legs, List<Loop> loops, LegVariances variances) {
        int border = 2 * loops.size();
        double[][] matrix = new double[border + 1][border + 1];
        for (int first = 0; first < loops.size(); first++) {
            matrix[2 * first][border] = -loops.get(first).misclosure().north();
            matrix[2 * first + 1][border] = -loops.get(first).misclosure().east();
            for (int second = first; second < loops.size(); second++) {
                for (Map.Entry<Integer, Integer> entry :
                        loops.get(first).signs().entrySet()) {
                    int sign = entry.getValue() * loops.get(second).signs().getOrDefault(entry.getKey(), 0);
                    if (sign != 0) {
                        PlaneVector north = yielding(legs.get(entry.getKey()), new PlaneVector(sign, 0), variances);
                        PlaneVector east = yielding(legs.get(entry.getKey()), new PlaneVector(0, sign), variances);
                        matrix[2 * first][2 * second] += north.north();
                        matrix[2 * first + 1][2 * second] += north.east();
                        matrix[2 * first][2 * second + 1] += east.north();
                        matrix[2 * first + 1][2 * second + 1] += east.east();
                    }
                }
            }
            PlaneCovariance own = new PlaneCovariance(
                    matrix[2 * first][2 * first],
                    matrix[2 * first][2 * first + 1],
                    matrix[2 * first + 1][2 * first + 1]);
            if (own.semiMinor() < 1e-4 * own.semiMajor()) {
                return Optional.empty();
            }
        }
        return BorderedElimination.of(matrix)
                .map(elimination -> new VectorAdjustment(legs, loops, variances, elimination.solution()));
    }

    List<PlaneVector> corrections() {
        return IntStream.range(0, legs.size())
                .mapToObj(leg -> yielding(legs.get(leg), pulls.get(leg), variances))
                .toList();
    }

    List<Sheet> sheets(String suffix, Notation notation) {
        Axes axes = notation.axes();
        Sheet.Builder ofLoops = Sheet.builder("Correlate vectors" + suffix)
                .column("Loop")
                .column("Wx", Quantity.SMALL_LENGTH, 1)
                .column("Wy", Quantity.SMALL_LENGTH, 1)
                .column("|W|", Quantity.SMALL_LENGTH, 1)
                .column("Lx", Quantity.NUMBER, 6)
                .column("Ly", Quantity.NUMBER, 6)
                .column("W·L", Quantity.NUMBER, 6);
        double product = 0;
        for (int i = 0; i < loops.size(); i++) {
            PlaneVector misclosure = loops.get(i).misclosure();
            product += misclosure.dot(correlates.get(i));
            ofLoops.row()
                    .text(loops.get(i).name())
                    .number(axes.x(misclosure))
                    .number(axes.y(misclosure))
                    .number(misclosure.length())
                    .number(axes.x(correlates.get(i)))
                    .number(axes.y(correlates.get(i)))
                    .number(misclosure.dot(correlates.get(i)));
        }
        Sheet.Builder ofLegs = Sheet.builder("Vector corrections" + suffix)
                .column("Leg")
                .column("Bearing", Quantity.DIRECTION, 4)
                .column("Side", Quantity.LENGTH, 3)
                .column("1/g", Quantity.SMALL_LENGTH, 1)
                .column("1/p", Quantity.SMALL_LENGTH, 1)
                .column("Along dA", Quantity.SMALL_LENGTH, 1)
                .column("Across a", Quantity.SMALL_LENGTH, 1);
        List<PlaneVector> corrections = corrections();
        double squares = 0;
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            double along = leg.unit().dot(corrections.get(i));
            double across = leg.unit().cross(corrections.get(i));
            squares += along * along / variances.along(leg)
                    + (variances.across(leg) > 0 ? across * across / variances.across(leg) : 0);
            ofLegs.row()
                    .text(leg.name())
                    .number(notation.bearing(leg.bearing()))
                    .number(leg.length().value())
                    .number(Math.sqrt(variances.along(leg)))
                    .number(Math.sqrt(variances.across(leg)))
                    .number(along)
                    .number(across);
        }
        return List.of(
                ofLoops.note("L is per metre.").build(),
                ofLegs.figure(new Figure("squares", "[g²dA² + p²a²]", Quantity.NUMBER, 6, squares))
                        .figure(new Figure("squaresFromCorrelates", "[W·L], as a check", Quantity.NUMBER, 6, product))
                        .build());
    }

    /** C times a vector. */
    private static PlaneVector yielding(Leg leg, PlaneVector pull, LegVariances variances) {
        PlaneVector unit = leg.unit();
        return unit.times(variances.along(leg) * unit.dot(pull))
                .plus(unit.right().times(variances.across(leg) * unit.cross(pull)));
    }
}
