package org.nonius.engine.intersection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Task;
import org.nonius.engine.option.Option;
import org.nonius.engine.plane.Fan;
import org.nonius.engine.plane.PlaneResult;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.plane.StationAdjustment;
import org.nonius.engine.plane.Tableau;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Axes;
import org.nonius.geometry.Dms;
import org.nonius.geometry.PlaneCovariance;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.check.Finding;
import org.nonius.model.network.Direction;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Notation;
import org.nonius.solver.BorderedElimination;

/** Engel (1904): rays weighted by s², so that linear offsets are least. It solves several new points together. */
public final class EngelEngine implements Engine {
    /** The equations are dense. */
    private static final int MOST_POINTS = 200;
    /**
     * Metres. Stored positions this good are kept, as by hand; others give way to the solution with true orientations.
     */
    private static final double GOOD_ENOUGH = 0.1;

    private static final int MOST_ITERATIONS = 50;

    /** The equations at their final provisional positions, solved. */
    private record Solved(
            List<String> points,
            Map<String, PlaneVector> provisional,
            EngelEquations equations,
            BorderedElimination elimination) {}

    @Override
    public List<Option<?>> options() {
        return Subjects.options();
    }

    @Override
    public Optional<String> objection(Task task) {
        try {
            solve(new PlaneSurvey(task));
            return Optional.empty();
        } catch (ComputationException why) {
            return Optional.of(why.getMessage());
        }
    }

    @Override
    public Result compute(Task task, IProgressMonitor monitor) throws ComputationException {
        PlaneSurvey survey = new PlaneSurvey(task);
        Solved solved = solve(survey);
        Axes axes = survey.notation().axes();
        PlaneResult result = new PlaneResult(survey);
        double[] shifts = solved.elimination().solution();
        int redundancy = solved.equations().redundancy();
        for (int i = 0; i < solved.points().size(); i++) {
            String point = solved.points().get(i);
            result.positions.put(
                    point, solved.provisional().get(point).plus(axes.position(shifts[2 * i], shifts[2 * i + 1])));
            if (redundancy > 0) {
                double[] x = solved.elimination().inverseColumn(2 * i);
                double yy = solved.elimination().inverseColumn(2 * i + 1)[2 * i + 1];
                double mixed = x[2 * i + 1] * axes.northSign() * axes.eastSign();
                PlaneCovariance cofactors = axes.xIsMeridian()
                        ? new PlaneCovariance(x[2 * i], mixed, yy)
                        : new PlaneCovariance(yy, mixed, x[2 * i]);
                result.covariance(
                        point, cofactors.times(Math.max(0, solved.elimination().corner()) / redundancy));
            }
        }
        if (redundancy == 0) {
            result.add(
                    Finding.warning(
                            "unchecked",
                            "There is no redundant ray, so nothing checks " + Labels.list(solved.points()) + "."),
                    solved.points().get(0));
        }

        double drift = new EngelEquations(
                        survey, StationAdjustment.directionSets(survey), result.positions, solved.points())
                .eliminate()
                .map(second ->
                        Arrays.stream(second.solution()).map(Math::abs).max().orElse(0))
                .orElse(0.0);
        if (drift > 1e-3) {
            result.add(
                    Finding.warning(
                            "depends-on-start",
                            "With inner directions, Engel's result depends on the provisional point:"
                                    + " repeated from the result, it moves by "
                                    + survey.notation().length(drift) + "."),
                    solved.points().get(0));
        }
        solved.equations().orienting.forEach(result::use);
        solved.equations().groups.forEach(group -> group.rows().forEach(row -> result.use(row.reading())));
        addCoefficients(solved, result, survey.notation());
        addTableau(solved, result, survey.notation());
        // With weights s², the sigma of a reading is taken to hold at one kilometre.
        double variance = solved.equations().groups.stream()
                .flatMap(group -> group.rows().stream())
                .mapToDouble(row -> Math.pow(row.reading().sigma() / Dms.SECOND, 2))
                .average()
                .orElse(1);
        double ratio =
                Math.sqrt(Math.max(0, solved.elimination().corner()) / (redundancy * variance)) / EngelEquations.GAMMA;
        return result.build(summary -> redundancy > 0 ? summary.withSigmaRatio(ratio, true) : summary);
    }

    private static Solved solve(PlaneSurvey survey) throws ComputationException {
        List<String> wanted = Subjects.points(survey);
        if (wanted.isEmpty() || wanted.size() > MOST_POINTS) {
            throw refusal(
                    wanted.isEmpty()
                            ? Subjects.none(survey.task())
                            : "Engel's method solves at most " + MOST_POINTS + " points together.");
        }
        List<Fan> fans = StationAdjustment.directionSets(survey);
        Map<String, PlaneVector> positions = Provisional.of(survey, fans, wanted);
        List<String> points = cutByRays(survey, fans, positions, wanted);
        if (points.isEmpty()) {
            throw notFixed(wanted);
        }
        Axes axes = survey.notation().axes();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            EngelEquations equations = new EngelEquations(survey, fans, positions, points);
            double[] shifts = equations
                    .eliminateWithOrientation()
                    .orElseThrow(() -> notFixed(points))
                    .solution();
            double largest = Arrays.stream(shifts).map(Math::abs).max().orElse(0);
            boolean asGiven = iteration == 0
                    && points.stream().allMatch(point -> survey.stored(point).isPresent());
            if (largest < (asGiven ? GOOD_ENOUGH : 1e-6)) {
                return new Solved(
                        points, positions, equations, equations.eliminate().orElseThrow(() -> notFixed(points)));
            }
            for (int i = 0; i < points.size(); i++) {
                positions.merge(points.get(i), axes.position(shifts[2 * i], shifts[2 * i + 1]), PlaneVector::plus);
            }
        }
        throw refusal("Engel's equations do not converge for " + Labels.list(points)
                + ". Look for a blunder or wrong approximate coordinates.");
    }

    /** Takes out of the positions each point with fewer than two rays, such as a polar point. */
    private static List<String> cutByRays(
            PlaneSurvey survey, List<Fan> fans, Map<String, PlaneVector> positions, List<String> wanted) {
        while (true) {
            List<String> points = wanted.stream().filter(positions::containsKey).toList();
            Map<String, Set<String>> rays = new HashMap<>();
            new EngelEquations(survey, fans, positions, points)
                    .groups.stream().flatMap(group -> group.rows().stream()).forEach(row -> {
                        rays.computeIfAbsent(row.station(), key -> new HashSet<>())
                                .add(row.target());
                        rays.computeIfAbsent(row.target(), key -> new HashSet<>())
                                .add(row.station());
                    });
            if (!positions
                    .keySet()
                    .removeAll(points.stream()
                            .filter(point -> rays.getOrDefault(point, Set.of()).size() < 2)
                            .toList())) {
                return points;
            }
        }
    }

    private static void addCoefficients(Solved solved, PlaneResult result, Notation notation) {
        double[] shifts = solved.elimination().solution();
        Sheet.Builder sheet = Sheet.builder("Engel's coefficients")
                .column("Point")
                .column("Ray")
                .column("Kind")
                .column("σ", Quantity.DIRECTION, 5)
                .column("k", Quantity.NUMBER, 3)
                .column("ω", Quantity.NUMBER, 1)
                .column("α", Quantity.NUMBER, 1)
                .column("β", Quantity.NUMBER, 1)
                .column("kω", Quantity.NUMBER, 1)
                .column("kv", Quantity.NUMBER, 1)
                .column("v", Quantity.NUMBER, 1);
        double squares = 0;
        for (EngelEquations.Group group : solved.equations().groups) {
            for (EngelEquations.Row row : group.rows()) {
                double scaled =
                        (row.offset(shifts) - group.constant(other -> other.offset(shifts))) / EngelEquations.GAMMA;
                squares += scaled * scaled;
                int unknown = row.coefficients().keySet().stream().findFirst().orElse(-1);
                String point = solved.points().get(unknown / 2);
                boolean fromPoint = point.equals(row.station());
                sheet.row()
                        .text(point)
                        .text(fromPoint ? row.target() : row.station())
                        .text(fromPoint ? "inner" : "outer")
                        .number(notation.bearing(row.bearing() + (fromPoint ? 0 : Math.PI)))
                        .number(row.k())
                        .number(row.omega())
                        .number(row.coefficients().get(unknown))
                        .number(row.coefficients().get(unknown + 1))
                        .number(row.k() * row.omega() - group.constant(other -> other.k() * other.omega()))
                        .number(scaled)
                        .number(scaled / row.k());
                if (row.reading().sources().size() == 1
                        && row.reading().sources().get(0) instanceof Direction direction) {
                    result.residual(direction, scaled / row.k() * Dms.SECOND);
                }
            }
        }
        Figure sum = new Figure("squares", "[kkvv]", Quantity.NUMBER, 1, squares);
        result.builder
                .add(sum)
                .add(sheet.figure(sum)
                        .figure(new Figure(
                                "squaresFromElimination",
                                "From the elimination",
                                Quantity.NUMBER,
                                1,
                                solved.elimination().corner() / Math.pow(EngelEquations.GAMMA, 2)))
                        .note("k is in kilometres; ω and v are in seconds, clockwise."
                                + " On a ray between two new points, the other has the opposite α and β.")
                        .build());
    }

    private static void addTableau(Solved solved, PlaneResult result, Notation notation) {
        if (solved.elimination().size() <= Tableau.MOST_UNKNOWNS) {
            List<String> unknowns = solved.points().stream()
                    .flatMap(point -> Stream.of("δx " + point, "δy " + point))
                    .toList();
            result.builder.add(Tableau.of("Engel's normal equations", solved.elimination(), unknowns, "γkω")
                    .note("The solution is in metres, from "
                            + Labels.list(solved.points().stream()
                                    .map(point -> point + " at "
                                            + notation.position(
                                                    solved.provisional().get(point)))
                                    .toList())
                            + ".")
                    .build());
        }
    }

    private static ComputationException refusal(String why) {
        return new ComputationException(Finding.error("not-applicable", why));
    }

    private static ComputationException notFixed(List<String> points) {
        return refusal("The rays alone do not fix " + Labels.list(points)
                + ": they are too few or parallel, or a point lies on the danger circle.");
    }
}
