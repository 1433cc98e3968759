package org.nonius.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.nonius.geometry.Angles;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.PlaneVector;
import org.nonius.model.network.Direction;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Point;
import org.nonius.model.network.Role;
import org.nonius.model.network.Sight;
import org.nonius.model.query.Observations;
import org.nonius.testing.Survey;

/** A well-controlled network of 25 points with one kind of fault planted in it. No new point has starting values. */
final class Planted {
    /** The kinds of fault, each with the code of the finding that should name it. */
    enum Fault {
        WRONG_TARGET("cause-target"),
        SWAPPED_TARGETS("cause-target"),
        TRANSPOSED_DIGITS("cause-digits"),
        WHOLE_GON("cause-whole-unit"),
        WHOLE_METRE("cause-whole-unit"),
        WRONG_FACE("cause-face"),
        TARGET_HEIGHT("cause-target-height"),
        PRISM_CONSTANT("cause-prism"),
        SCALE("cause-scale"),
        MOVED_CONTROL("cause-control");

        final String code;

        Fault(String code) {
            this.code = code;
        }
    }

    private static final int SIDE = 5;

    final Survey survey;

    /** What the message has to name. */
    String culprit = "";

    private final Random random;
    private final String station;

    Planted(long seed, boolean spatial) {
        survey = Survey.noisy(seed);
        random = new Random(31 * seed + 7);
        for (int i = 0; i < SIDE * SIDE; i++) {
            double[] place = {
                100 * (i / SIDE) + random.nextDouble(-30, 30),
                100 * (i % SIDE) + random.nextDouble(-30, 30),
                random.nextDouble(400, 420)
            };
            survey.point(
                    "P" + (char) ('A' + i),
                    isControl(i) ? Role.FIXED : Role.NEW,
                    Arrays.copyOf(place, spatial ? 3 : 2));
        }
        List<String> names =
                survey.network().getPoints().stream().map(Point::getName).toList();
        for (String from : names) {
            List<String> near = names.stream()
                    .filter(to -> !to.equals(from))
                    .sorted(Comparator.comparingDouble(to -> survey.truth(from).distanceTo(survey.truth(to))))
                    .toList();
            String[] targets =
                    IntStream.of(0, 1, 2, 3, 5, 8, 18).mapToObj(near::get).toArray(String[]::new);
            if (spatial) {
                survey.directions(from, targets).slopes(from, targets).zeniths(from, targets);
            } else {
                survey.polar(from, targets);
            }
        }
        station = names.get(random.nextInt(names.size()));
    }

    static Planted with(Fault fault, long seed) {
        Planted planted = new Planted(seed, fault == Fault.TARGET_HEIGHT);
        planted.plant(fault);
        return planted;
    }

    /** The corners and the middle. */
    private static boolean isControl(int index) {
        return index == SIDE * SIDE / 2 || index / SIDE % (SIDE - 1) == 0 && index % SIDE % (SIDE - 1) == 0;
    }

    private void plant(Fault fault) {
        List<Sight> sights = Observations.all(survey.network()).stream()
                .filter(each -> each.getFrom().equals(station))
                .map(Sight.class::cast)
                .toList();
        List<String> targets =
                new ArrayList<>(sights.stream().map(Sight::getTo).distinct().toList());
        Collections.shuffle(targets, random);
        List<Sight> pointing = sights.stream()
                .filter(sight -> sight.getTo().equals(targets.get(0)))
                .toList();
        List<LinearObservation> distances = sights.stream()
                .filter(LinearObservation.class::isInstance)
                .map(LinearObservation.class::cast)
                .toList();
        Direction direction = (Direction) pointing.get(0);
        LinearObservation distance = (LinearObservation) pointing.get(1);
        double sign = random.nextBoolean() ? 1 : -1;
        culprit = fault == Fault.PRISM_CONSTANT || fault == Fault.SCALE
                ? "from " + station
                : station + "→" + targets.get(0);
        switch (fault) {
            case WRONG_TARGET -> {
                List<String> others = survey.network().getPoints().stream()
                        .map(Point::getName)
                        .filter(name -> !name.equals(station) && !targets.contains(name))
                        .toList();
                String wrong = others.get(random.nextInt(others.size()));
                pointing.forEach(sight -> sight.setTo(wrong));
                culprit = "was " + targets.get(0);
            }
            case SWAPPED_TARGETS -> {
                sights.stream()
                        .filter(sight -> targets.indexOf(sight.getTo()) < 2)
                        .forEach(sight -> sight.setTo(targets.get(1 - targets.indexOf(sight.getTo()))));
                culprit = "swapped";
            }
            case TRANSPOSED_DIGITS -> transpose(distance);
            case WHOLE_GON -> direction.setValue(Angles.positive(direction.getValue() + sign * Survey.GON));
            case WHOLE_METRE -> distance.setValue(distance.getValue() + sign);
            case WRONG_FACE -> direction.setValue(Angles.positive(direction.getValue() + Math.PI));
            case TARGET_HEIGHT -> {
                double wrong = 1.3 + sign * random.nextDouble(0.05, 0.7);
                pointing.forEach(sight -> sight.setTargetHeight(wrong));
            }
            case PRISM_CONSTANT -> distances.forEach(each -> each.setValue(each.getValue() + sign * 0.0344));
            case SCALE -> distances.forEach(each -> each.setValue(each.getValue() * (1 + sign * 400e-6)));
            default -> moveControl();
        }
    }

    /** Two digits down to the centimetres, which change it by at least 9 cm. */
    private void transpose(LinearObservation distance) {
        String text = Decimals.fixed(distance.getValue(), 4);
        int[] places = IntStream.range(0, text.indexOf('.') + 3)
                .filter(i -> text.charAt(i) != '.')
                .toArray();
        int[] different = IntStream.range(1, places.length)
                .filter(i -> text.charAt(places[i - 1]) != text.charAt(places[i]))
                .toArray();
        int chosen = different[random.nextInt(different.length)];
        char[] digits = text.toCharArray();
        digits[places[chosen - 1]] = text.charAt(places[chosen]);
        digits[places[chosen]] = text.charAt(places[chosen - 1]);
        distance.setValue(Decimals.parse(new String(digits)));
    }

    private void moveControl() {
        List<Point> control = survey.network().getPoints().stream()
                .filter(point -> point.getPlanRole() == Role.FIXED)
                .toList();
        String name = control.get(random.nextInt(control.size())).getName();
        PlaneVector stored = survey.truth(name)
                .plus(PlaneVector.polar(random.nextDouble(Angles.FULL_TURN), random.nextDouble(0.04, 0.3)));
        survey.store(name, stored.north(), stored.east());
        culprit = "point " + name;
    }
}
