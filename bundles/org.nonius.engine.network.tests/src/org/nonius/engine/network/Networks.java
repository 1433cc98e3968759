package org.nonius.engine.network;

import java.util.List;
import org.nonius.model.network.Direction;
import org.nonius.model.network.Distance;
import org.nonius.model.network.Observation;
import org.nonius.model.network.Role;
import org.nonius.model.query.Observations;
import org.nonius.testing.Survey;

/** Networks that several tests share. */
final class Networks {
    private Networks() {}

    /** Six points in 3D with every kind of observation between points. Three of them have the given role. */
    static Survey mixed(long seed, Role control) {
        Survey survey = Survey.noisy(seed)
                .point("A", control, 1000, 1000, 100)
                .point("B", control, 1250, 1040, 130)
                .point("C", control, 1100, 1300, 90)
                .unknown("P", 1120, 1110, 112)
                .unknown("Q", 960, 1190, 141)
                .unknown("R", 1290, 1220, 104);
        survey.directions("A", "B", "P", "Q")
                .directions("P", "A", "B", "C", "Q", "R")
                .angle("R", "B", "C")
                .angle("Q", "C", "A");
        survey.slopes("P", "A", "B", "C", "Q", "R")
                .zeniths("P", "A", "B", "C", "Q", "R")
                .distances("Q", "A", "C")
                .distances("R", "B");
        return survey.level("A", "Q")
                .level("C", "R")
                .bearing("B", "R")
                .vector("A", "C")
                .vector("Q", "R");
    }

    /** The resection of a station P at north 1030, east 1040, whose circle's zero points to 37 gon. */
    static Survey resection() {
        Survey survey = Survey.exact()
                .fixed("A", 1000, 1000)
                .fixed("B", 1000, 1100)
                .fixed("C", 1100, 1050)
                .unknown("P", 0, 0)
                .directions("P", "A", "B", "C");
        return withDirections(survey, 222.03345, 92.51672, 372.03345);
    }

    /** Distances to P from five points; the third is about 50 mm too long. */
    static Survey fiveDistances() {
        Survey survey = Survey.exact().unknown("P", 1030, 1040);
        double[][] rows = {
            {1000, 1000, 50.000}, {1000, 1100, 67.082}, {1100, 1100, 92.245}, {1100, 1000, 80.623}, {950, 1040, 80.000}
        };
        for (int i = 0; i < rows.length; i++) {
            survey.fixed("F" + (i + 1), rows[i][0], rows[i][1])
                    .distances("F" + (i + 1), "P")
                    .last(Distance.class)
                    .setValue(rows[i][2]);
        }
        return survey;
    }

    static Survey withDirections(Survey survey, double... gon) {
        List<Observation> all = Observations.all(survey.network());
        for (int i = 0; i < gon.length; i++) {
            ((Direction) all.get(i)).setValue(gon[i] * Survey.GON);
        }
        return survey;
    }
}
