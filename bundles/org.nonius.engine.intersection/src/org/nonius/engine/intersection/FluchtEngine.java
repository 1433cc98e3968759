package org.nonius.engine.intersection;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.nonius.duplex.Machine;
import org.nonius.duplex.Operator;
import org.nonius.duplex.Setup;
import org.nonius.duplex.Step;
import org.nonius.duplex.Trace;
import org.nonius.engine.ComputationException;
import org.nonius.engine.Engine;
import org.nonius.engine.Task;
import org.nonius.engine.intersection.flucht.Fluchtmethode;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Options;
import org.nonius.engine.plane.PlaneResult;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.engine.result.Figure;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Result;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.LengthUnit;
import org.nonius.model.check.Finding;
import org.nonius.model.query.Notation;

/** Morpurgo's method in bulk. On request it also shows how one point is cranked out on the P-Duplex. */
public final class FluchtEngine implements Engine {
    private static final Option<Double> TOLERANCE =
            Option.length("flucht.tolerance", "5cm", "The most by which two cuts, two resections or a tape may differ");
    private static final Option<Double> FLAT_CUT =
            Option.angle("flucht.flat-cut", "20deg", "Warn of rays that cut at less than this");
    private static final Option<String> TRACE =
            Option.text("flucht.trace", "Show every step on the P-Duplex for this point");

    @Override
    public List<Option<?>> options() {
        return Subjects.options(TOLERANCE, FLAT_CUT, TRACE);
    }

    @Override
    public Optional<String> objection(Task task) {
        PlaneSurvey survey = new PlaneSurvey(task);
        if (Subjects.points(survey).isEmpty()) {
            return Optional.of(Subjects.none(task));
        }
        PlaneResult trial = new PlaneResult(survey);
        run(survey, trial, new NullProgressMonitor());
        return trial.computed().isEmpty()
                ? Optional.of(trial.firstComplaint()
                        .orElse("No station can be resected from three fixed points,"
                                + " and no point is sighted from two oriented stations."))
                : Optional.empty();
    }

    @Override
    public Result compute(Task task, IProgressMonitor monitor) throws ComputationException {
        PlaneSurvey survey = new PlaneSurvey(task);
        PlaneResult result = new PlaneResult(survey);
        Fluchtmethode method = run(survey, result, monitor);
        String traced = task.options().get(TRACE);
        if (!traced.isEmpty()) {
            Notation notation = survey.notation();
            method.cutsOf(traced).stream()
                    .findFirst()
                    .flatMap(cut -> Operator.forDetail()
                            .intersect(cut.first().beam(notation), cut.second().beam(notation)))
                    .ifPresentOrElse(
                            trace -> result.builder.add(sheet(traced, trace, notation)),
                            () -> result.add(
                                    Finding.warning(
                                            "no-trace",
                                            "Point " + traced
                                                    + " was not intersected, so the machine has nothing to show."),
                                    traced));
        }
        return result.build(summary -> summary);
    }

    private static Fluchtmethode run(PlaneSurvey survey, PlaneResult result, IProgressMonitor monitor) {
        Options options = survey.task().options();
        Fluchtmethode method = new Fluchtmethode(survey, result, options.get(TOLERANCE), options.get(FLAT_CUT));
        method.compute(Subjects.points(survey), monitor);
        return method;
    }

    private static Sheet sheet(String point, Trace trace, Notation notation) {
        Setup setup = trace.setup();
        Sheet.Builder sheet = Sheet.builder("Point " + point + " on the P-Duplex")
                .column("Counter")
                .column("Middle")
                .column("Right")
                .column("Step");
        for (Step step : trace.steps().subList(1, trace.steps().size())) {
            Machine machine = step.machine();
            sheet.row()
                    .text(setup.counterText(machine.counter()))
                    .text(setup.resultText(machine.middle().result()))
                    .text(setup.resultText(machine.right().result()))
                    .text(step.explanation());
        }
        LengthUnit unit = notation.lengthUnit();
        return sheet.figure(new Figure(
                        "x",
                        "x from the registers",
                        Quantity.LENGTH,
                        3,
                        unit.toMetres(trace.answer().x())))
                .figure(new Figure(
                        "y",
                        "y from the registers",
                        Quantity.LENGTH,
                        3,
                        unit.toMetres(trace.answer().y())))
                .note(trace.steps().get(0).explanation())
                .build();
    }
}
