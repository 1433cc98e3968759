package org.nonius.engine.network;

import java.util.List;
import java.util.Optional;
import org.nonius.engine.network.equation.Parameter;
import org.nonius.engine.network.system.NormalEquations;
import org.nonius.engine.plane.Tableau;
import org.nonius.engine.result.Sheet;
import org.nonius.model.network.Component;
import org.nonius.model.query.Notation;
import org.nonius.solver.BorderedElimination;

/**
 * Tischendorf's tableau of a small adjustment, from provisional values that are the solution rounded to centimetres.
 */
final class EliminationSheet {
    private EliminationSheet() {}

    /** Empty for a large or a free network. It leaves the equations linearised at the solution. */
    static Optional<Sheet> of(Solution solution) {
        List<Parameter> unknowns = solution.system().unknowns;
        int size = unknowns.size();
        if (size == 0 || size > Tableau.MOST_UNKNOWNS || solution.datum().defect() > 0) {
            return Optional.empty();
        }
        Notation notation = solution.problem().notation;
        double[] solved =
                unknowns.stream().mapToDouble(unknown -> unknown.value).toArray();
        unknowns.stream()
                .filter(Parameter::isCoordinate)
                .forEach(unknown -> unknown.value = Math.rint(unknown.value * 100) / 100);
        solution.system().linearise();
        double[] units = unknowns.stream()
                .mapToDouble(unknown -> unknown.isCoordinate()
                        ? 0.001 * notation.axisSign(component(unknown))
                        : notation.turn(notation.angleUnit().smallToRadians(1)))
                .toArray();
        NormalEquations.Assembly normal = solution.system().assemble();
        double[][] bordered = new double[size + 1][size + 1];
        for (int row = 0; row < size; row++) {
            for (int column = row; column < size; column++) {
                bordered[row][column] = normal.matrix().has(row, column)
                        ? units[row] * normal.matrix().get(row, column) * units[column]
                        : 0;
            }
            bordered[row][size] = -units[row] * normal.rightHandSide()[row];
        }
        bordered[size][size] = solution.system().weightedSquares(equation -> equation.misfit);
        unknowns.forEach(unknown -> unknown.value = solved[unknown.index]);
        solution.system().linearise();
        List<String> names = unknowns.stream()
                .map(unknown -> (unknown.isCoordinate() ? "d" + notation.axisName(component(unknown)) : "do") + " "
                        + unknown.site.name)
                .toList();
        return BorderedElimination.of(bordered)
                .map(elimination -> Tableau.of("Tischendorf's elimination", elimination, names, "l")
                        .note("Corrections in mm and " + notation.angleUnit().smallSymbol()
                                + " to the coordinates rounded to centimetres. The corner goes from [pll] to [pvv].")
                        .build());
    }

    private static Component component(Parameter coordinate) {
        return coordinate.kind == Parameter.Kind.NORTH
                ? Component.NORTH
                : coordinate.kind == Parameter.Kind.EAST ? Component.EAST : Component.UP;
    }
}
