package org.nonius.engine.network;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonius.engine.result.Result;
import org.nonius.model.network.Role;
import org.nonius.testing.Run;
import org.nonius.testing.Survey;

/** Each figure adjusts to its true positions with no approximate coordinates. */
class StartingValuesTest {
    private final Survey survey = Survey.noisy(5)
            .fixed("A", 0, 0)
            .fixed("B", 20, 400)
            .fixed("C", 500, 300)
            .unknown("P", 210, 90)
            .unknown("Q", 260, 240);

    private static void assertSolved(Survey survey) {
        Result result = Run.leastSquares(survey.network());
        Run.assertTruth(survey, result, 0.15);
        Run.assertNoFinding(result, "guessed-start");
    }

    @Test
    void polarPoints() {
        assertSolved(survey.directions("A", "B", "P", "Q").distances("A", "P", "Q"));
    }

    @Test
    void forwardAndSideIntersections() {
        assertSolved(survey.angle("A", "B", "P")
                .angle("B", "A", "P")
                .angle("C", "B", "Q")
                .angle("Q", "B", "C"));
    }

    @Test
    void resectionsFromDirectionsAndFromAngles() {
        assertSolved(survey.directions("P", "A", "B", "C").angle("Q", "A", "B").angle("Q", "B", "C"));
    }

    @Test
    void arcSectionsWithAThirdDistanceOrAnAngle() {
        assertSolved(
                survey.distances("P", "A", "B", "C").distances("Q", "A", "B").angle("Q", "A", "B"));
    }

    @Test
    void hansensProblem() {
        assertSolved(survey.directions("P", "A", "B", "Q").directions("Q", "A", "B", "P"));
    }

    @Test
    void aTraverseWithoutOrientation() {
        assertSolved(survey.traverse("A", "P", "Q", "C").distances("A", "P").distances("Q", "C"));
    }

    @Test
    void aTraverseOrientedOnlyByAFarTargetAtItsEnd() {
        assertSolved(survey.fixed("T", 3000, 2000).traverse("A", "P", "Q", "T").distances("A", "P"));
    }

    @Test
    void aTraverseOrientedByABearingOnItsLastLeg() {
        assertSolved(survey.angle("P", "A", "Q").distances("P", "A", "Q").bearing("P", "Q"));
    }

    @Test
    void aTriangleOnOnePointAndTwoRays() {
        assertSolved(survey.angle("C", "P", "Q")
                .angle("P", "Q", "C")
                .angle("A", "B", "P")
                .angle("B", "A", "Q"));
    }

    @Test
    void aChainOfFreeStationsJoinedOnlyByTargets() {
        Survey chain = Survey.noisy(2);
        for (int i = 0; i <= 40; i++) {
            chain.point("L" + i, i % 40 == 0 ? Role.FIXED : Role.NEW, 60.0 * i, -20)
                    .unknown("R" + i, 60.0 * i + 5, 25);
        }
        // Out of order, so that several local frames arise and must be joined.
        for (int i : IntStream.range(0, 40).map(k -> k * 7 % 40).toArray()) {
            chain.unknown("S" + i, 60.0 * i + 30, 0).polar("S" + i, "L" + i, "R" + i, "L" + (i + 1), "R" + (i + 1));
        }
        assertSolved(chain);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void trilaterationWithControlFarApart(int handedness) {
        Survey net = Survey.noisy(3);
        Random random = new Random(3);
        for (int i = 0; i < 25; i++) {
            net.point(
                    "" + i,
                    i == 0 || i == 4 || i == 22 ? Role.FIXED : Role.NEW,
                    i / 5 * 100 + random.nextInt(40),
                    handedness * (i % 5 * 100 + random.nextInt(40)));
        }
        for (int i = 0; i < 25; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(i / 5 - j / 5) + Math.abs(i % 5 - j % 5) <= 2) {
                    net.distances("" + i, "" + j);
                }
            }
        }
        assertSolved(net);
    }

    @Test
    void aGridWithControlOnlyInItsCorners() {
        assertSolved(Survey.grid(30, 1, Role.FIXED));
    }

    @Test
    void pointsInSpace() {
        assertSolved(Survey.noisy(4)
                .fixed("A", 0, 0, 0)
                .fixed("B", 20, 400, 90)
                .fixed("C", 500, 300, 10)
                .fixed("D", 400, -50, 160)
                .unknown("P", 210, 90, 30)
                .slopes("P", "A", "B", "C", "D")
                .unknown("Q", 100, 200, -20)
                .directions("Q", "A", "B")
                .slopes("Q", "A", "B")
                .zeniths("Q", "A", "B")
                .unknown("R", 300, 150, 75)
                .directions("A", "B", "R")
                .directions("B", "A", "R")
                .zeniths("A", "R")
                .unknown("S", 900, 900, 5)
                .vector("R", "S"));
    }

    @Test
    void twoRigidFiguresHingedBetweenTwoPointsAreNotGuessedInSilence() {
        survey.unknown("M", 150, 200).polar("P", "A", "M").polar("Q", "M", "C");
        Run.assertFinding(Run.leastSquares(survey.network()).findings(), "guessed-start", "M");
    }
}
