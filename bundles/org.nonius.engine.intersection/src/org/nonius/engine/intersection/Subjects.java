package org.nonius.engine.intersection;

import java.util.List;
import java.util.stream.Stream;
import org.nonius.engine.Task;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Sigmas;
import org.nonius.engine.plane.PlaneSurvey;
import org.nonius.model.network.Intersection;

/** Which points an intersection engine computes. */
public final class Subjects {
    /** The name of one defined intersection. */
    public static final Option<String> INTERSECTION =
            Option.text("intersection", "Compute only the intersection of this name");

    private Subjects() {}

    /** Those of the named intersection, or of all that are defined, or else all new points. */
    static List<String> points(PlaneSurvey survey) {
        Task task = survey.task();
        if (task.network().getIntersections().isEmpty()
                && task.options().get(INTERSECTION).isEmpty()) {
            return List.copyOf(survey.newPoints());
        }
        return intersections(task).stream()
                .flatMap(intersection -> intersection.getPoints().stream())
                .distinct()
                .filter(survey.newPoints()::contains)
                .toList();
    }

    static List<Intersection> intersections(Task task) {
        String wanted = task.options().get(INTERSECTION);
        return task.network().getIntersections().stream()
                .filter(intersection ->
                        task.isValid(intersection) && (wanted.isEmpty() || wanted.equals(intersection.getName())))
                .toList();
    }

    /** Why there is nothing to compute. */
    static String none(Task task) {
        String wanted = task.options().get(INTERSECTION);
        return wanted.isEmpty()
                ? "The network has no new point to intersect."
                : "The network has no intersection named " + wanted + " with a new point.";
    }

    /** These options, then the shared ones. */
    static List<Option<?>> options(Option<?>... own) {
        return Stream.of(List.<Option<?>>of(INTERSECTION), List.of(own), Sigmas.OPTIONS)
                .<Option<?>>flatMap(List::stream)
                .toList();
    }
}
