package org.nonius.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Task;
import org.nonius.engine.network.diagnosis.Coincidence;
import org.nonius.engine.network.diagnosis.DatumFindings;
import org.nonius.engine.network.diagnosis.Determinacy;
import org.nonius.engine.network.equation.DirectionSet;
import org.nonius.engine.network.equation.DistanceEquation;
import org.nonius.engine.network.equation.Equation;
import org.nonius.engine.network.equation.Parameter;
import org.nonius.engine.network.equation.Problem;
import org.nonius.engine.network.equation.ProblemReader;
import org.nonius.engine.network.equation.Site;
import org.nonius.engine.network.equation.SlopeEquation;
import org.nonius.engine.network.search.Solved;
import org.nonius.engine.network.start.StartingValues;
import org.nonius.engine.network.system.Block;
import org.nonius.engine.network.system.Datum;
import org.nonius.engine.network.system.Iteration;
import org.nonius.engine.network.system.NormalEquations;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.result.ObservationResult;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Severity;
import org.nonius.model.network.Role;
import org.nonius.model.query.Labels;
import org.nonius.solver.Workers;

/** One adjustment from one set of starting values. It gives up what cannot be determined and adjusts the rest. */
final class Attempt {
    /** A residual above this share of the sight, and far above its sigma, may come from a false minimum. */
    private static final double GROSS_SHARE = 0.01;

    private static final double GROSS_SIGMAS = 10;
    private static final int MOST_DIVERGENCES = 5;

    private final Problem problem;
    private final Progress progress;
    private final int mostIterations;
    private final StartingValues start;
    private final Determinacy determinacy;
    private final boolean design;
    private final int setAside;
    private final List<Equation> grossAtStart = new ArrayList<>();
    private final Set<Equation> exactAtStart = new HashSet<>();
    private boolean started;
    private int divergences;
    private @Nullable Solution solution;

    private Optional<Solved> model = Optional.empty();

    private Attempt(Task task, Progress progress, Set<Integer> aside, Function<Problem, Set<Site>> distrusted) {
        design = ProblemReader.isDesign(task);
        setAside = aside.size();
        this.progress = progress;
        mostIterations = task.options().get(LeastSquaresEngine.ITERATIONS);
        progress.begin("Finding starting values");
        HeapCheck.beforeEquations(task);
        problem = ProblemReader.read(task, task.options().get(LeastSquaresEngine.DATUM), progress);
        aside.forEach(number -> problem.equations.get(number).exclude(ObservationResult.SET_ASIDE));
        start = StartingValues.find(problem, distrusted.apply(problem), progress);
        if (design) {
            problem.plan(new Sigmas(task.options()));
        }
        determinacy = new Determinacy(problem, start);
        determinacy.dropUnstarted();
        problem.sites.forEach(site -> site.coordinates().forEach(coordinate -> coordinate.start = coordinate.value));
        boolean again = true;
        while (again) {
            again = adjustOrGiveUpSomething();
        }
    }

    /**
     * From the stored values and, if that goes wrong, once more from computed ones. The numbered equations are left
     * out.
     */
    static Attempt best(Task task, Progress progress, Set<Integer> aside) {
        Attempt first = new Attempt(task, progress, aside, Coincidence::amongStored);
        if (first.design || !first.mayHaveStartedBadly()) {
            return first;
        }
        Attempt second = fromComputedValues(task, progress, aside);
        return second.isBetterThan(first) ? second : first;
    }

    boolean isDesign() {
        return design;
    }

    /** How many observations it adjusts or was told to leave out. */
    int accounted() {
        Solution found = solution;
        return found == null ? 0 : found.observations() + setAside;
    }

    /** With its cofactors, which are computed on the first call. */
    Optional<Solved> model() {
        Solution found = solution;
        if (found != null && model.isEmpty()) {
            progress.begin("Computing accuracies");
            model = Optional.of(new Solved(
                    problem, found.system(), found.datum(), found.outcome().factor(), progress));
        }
        return model;
    }

    boolean isGrosslyWrong() {
        return divergences > 0
                || solution == null
                || !grossAtStart.isEmpty() && determinacy.dependsOnStart()
                || problem.activeEquations().stream().anyMatch(Attempt::isGross);
    }

    /** Those that fitted the starting values worst, then those near them that the starting values were made from. */
    List<Equation> suspectsOfStart() {
        Map<Site, Long> troubles = grossAtStart.stream()
                .flatMap(equation -> equation.sites().stream())
                .collect(Collectors.groupingBy(site -> site, LinkedHashMap::new, Collectors.counting()));
        Stream<Equation> founding = troubles.keySet().stream()
                .sorted(Comparator.comparing(site -> -troubles.get(site)))
                .flatMap(site -> site.equations.stream())
                .filter(exactAtStart::contains);
        return Stream.of(grossAtStart.stream().limit(4), founding, grossAtStart.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static Attempt fromComputedValues(Task task, Progress progress, Set<Integer> aside) {
        Attempt attempt = new Attempt(task, progress, aside, Attempt::approximatePoints);
        attempt.problem.findings.add(Finding.warning(
                "bad-start",
                "The stored approximate coordinates do not lead to the best solution,"
                        + " so starting values were computed from the observations."
                        + " Check them for swapped axes or typing errors."));
        return attempt;
    }

    private boolean mayHaveStartedBadly() {
        boolean trouble = determinacy.dependsOnStart()
                || solution != null && problem.activeEquations().stream().anyMatch(Attempt::isGross);
        return trouble && !approximatePoints(problem).isEmpty();
    }

    boolean isBetterThan(Attempt other) {
        Solution mine = solution;
        Solution theirs = other.solution;
        if (mine == null || theirs == null) {
            return mine != null;
        }
        return accounted() == other.accounted()
                ? mine.squares() < 0.99 * theirs.squares() - 1
                : accounted() > other.accounted();
    }

    /** The solution, with the findings about its datum and geometry added to its problem. */
    Solution solution() throws ComputationException {
        Solution found = solution;
        if (found != null) {
            problem.findings.addAll(DatumFindings.of(found.datum(), start));
            Set<Parameter> undefined = found.datum().undefined();
            List<Parameter> wanted = problem.sites.stream()
                    .flatMap(site -> site.coordinates().stream())
                    .filter(coordinate -> coordinate.isSought() || coordinate.dropped)
                    .toList();
            if (wanted.isEmpty()
                    || wanted.stream().anyMatch(coordinate -> !coordinate.dropped && !undefined.contains(coordinate))) {
                determinacy.warnOfFlatCuts();
                return found;
            }
        }
        if (problem.findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
            problem.findings.add(Finding.error("no-observations", "No observation is left to adjust."));
        }
        throw new ComputationException(problem.findings);
    }

    /** Returns true if something was given up, so that the rest needs another round. */
    private boolean adjustOrGiveUpSomething() {
        restart();
        determinacy.dropLoosePoints();
        int findings = problem.findings.size();
        List<Block> blocks = Block.of(problem);
        if (problem.findings.size() > findings) {
            // A block was excluded, which may loosen points.
            return true;
        }
        if (blocks.isEmpty()) {
            return false;
        }
        progress.begin("Ordering the unknowns");
        NormalEquations system = new NormalEquations(problem, blocks, progress);
        HeapCheck.beforeFactorisation(system.structure, problem.equations.size());
        progress.run();
        Datum datum = new Datum(system);
        Iteration.Outcome outcome = new Iteration(system, datum, progress)
                .run(mostIterations, number -> progress.begin("Iteration " + number));
        if (outcome instanceof Iteration.Diverged diverged) {
            return giveUp(diverged);
        }
        progress.run();
        if (determinacy.dropLoosePoints()) {
            return true;
        }
        if (outcome instanceof Iteration.Converged converged) {
            solution = new Solution(problem, system, datum, converged, system.weightedSquares(Equation::residual));
            return false;
        }
        if (determinacy.dropMechanisms(system, datum, progress)) {
            return true;
        }
        problem.findings.add(extremeWeights());
        return false;
    }

    private boolean giveUp(Iteration.Diverged diverged) {
        restart();
        if (diverged.restless().isEmpty()) {
            problem.findings.add(extremeWeights());
            return false;
        }
        determinacy.dropRestless(diverged.restless());
        return ++divergences < MOST_DIVERGENCES;
    }

    private void restart() {
        problem.sites.forEach(site -> site.coordinates().forEach(coordinate -> coordinate.value = coordinate.start));
        Coincidence.exclude(problem);
        progress.run();
        Workers.forEach(problem.sets, DirectionSet::orient);
        Workers.forEach(problem.activeEquations(), Equation::linearise);
        progress.run();
        if (!started) {
            started = true;
            problem.activeEquations().stream()
                    .filter(Attempt::isGross)
                    .sorted(Comparator.comparingDouble(equation -> -Math.abs(equation.misfit) / equation.sigma))
                    .forEach(grossAtStart::add);
            if (!grossAtStart.isEmpty()) {
                problem.activeEquations().stream()
                        .filter(equation -> !isGross(equation))
                        .forEach(exactAtStart::add);
            }
        }
    }

    private Finding extremeWeights() {
        Equation heaviest = Collections.min(
                problem.activeEquations(),
                Comparator.comparingDouble(equation -> equation.sigma / Math.sqrt(equation.gradientSquared())));
        return Finding.error(
                        "extreme-weights",
                        "The standard deviations lie too far apart to be solved together. That of "
                                + Labels.subject(heaviest.source)
                                + " is the smallest; enlarge it, or reduce the largest.")
                .about(heaviest.source);
    }

    private static Set<Site> approximatePoints(Problem problem) {
        return problem.sites.stream()
                .filter(site -> site.coordinates().stream()
                        .anyMatch(coordinate -> coordinate.role == Role.NEW && !Double.isNaN(coordinate.stored)))
                .filter(site -> site.north.role != Role.DATUM && site.north.role != Role.WEIGHTED)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean isGross(Equation equation) {
        double residual = Math.abs(equation.misfit);
        boolean isLength = equation instanceof DistanceEquation || equation instanceof SlopeEquation;
        return residual > GROSS_SIGMAS * equation.sigma
                && (equation.isAngular()
                        ? residual > GROSS_SHARE
                        : isLength && residual > GROSS_SHARE * equation.observed);
    }
}
