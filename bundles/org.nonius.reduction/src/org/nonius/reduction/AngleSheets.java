package org.nonius.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nonius.engine.result.Quantity;
import org.nonius.engine.result.Sheet;
import org.nonius.geometry.Angles;

/** The sheets of face means and of rounds. */
final class AngleSheets {
    private final Sheet.Builder faces = Sheet.builder("Face means")
            .column("Station")
            .column("Round")
            .column("Target")
            .column("Direction", Quantity.DIRECTION, 5)
            .column("Collimation", Quantity.SMALL_ANGLE, 1)
            .column("Zenith", Quantity.DIRECTION, 5)
            .column("Index", Quantity.SMALL_ANGLE, 1);
    private final Sheet.Builder rounds = Sheet.builder("Means of rounds")
            .column("Station")
            .column("Target")
            .column("Rounds", Quantity.NUMBER, 0)
            .column("Direction", Quantity.DIRECTION, 5)
            .column("Sigma of one", Quantity.SMALL_ANGLE, 1)
            .column("Sigma of the mean", Quantity.SMALL_ANGLE, 1)
            .note("Of the targets that every full round has, from the first of them."
                    + " The adjustment takes each round on its own.");

    /** The pointings of one set-up, by round. */
    void add(String station, List<List<FaceMean>> means) {
        List<Map<String, Double>> sets = new ArrayList<>();
        for (int round = 0; round < means.size(); round++) {
            Map<String, Double> set = new LinkedHashMap<>();
            for (FaceMean mean : means.get(round)) {
                if (mean.readings().size() == 2) {
                    faces.row()
                            .text(station)
                            .text(Integer.toString(round + 1))
                            .text(mean.first().getTarget())
                            .number(mean.direction())
                            .number(mean.directionDifference().stream()
                                    .map(twice -> twice / 2)
                                    .findFirst())
                            .number(mean.zenith())
                            .number(mean.indexError());
                    mean.direction()
                            .ifPresent(value -> set.putIfAbsent(mean.first().getTarget(), value));
                }
            }
            if (set.size() > 1) {
                sets.add(set);
            }
        }
        if (sets.size() > 1) {
            addRounds(
                    station,
                    sets,
                    sets.get(0).keySet().stream()
                            .filter(target -> sets.stream().allMatch(set -> set.containsKey(target)))
                            .toList());
        }
    }

    List<Sheet> sheets() {
        return List.of(faces.build(), rounds.build());
    }

    private void addRounds(String station, List<Map<String, Double>> sets, List<String> targets) {
        if (targets.size() < 2) {
            return;
        }
        double[] means = targets.stream()
                .mapToDouble(target -> FaceMean.mean(
                                sets.stream().mapToDouble(set -> set.get(target) - set.get(targets.get(0))))
                        .orElseThrow())
                .toArray();
        double squares = 0;
        for (Map<String, Double> set : sets) {
            double[] offsets = IntStream.range(0, means.length)
                    .mapToDouble(i -> Angles.signed(set.get(targets.get(i)) - set.get(targets.get(0)) - means[i]))
                    .toArray();
            double shift = Arrays.stream(offsets).average().orElseThrow();
            squares += Arrays.stream(offsets)
                    .map(offset -> (offset - shift) * (offset - shift))
                    .sum();
        }
        double sigma = Math.sqrt(squares / ((sets.size() - 1) * (targets.size() - 1)));
        for (int i = 0; i < means.length; i++) {
            rounds.row()
                    .text(station)
                    .text(targets.get(i))
                    .number(sets.size())
                    .number(means[i])
                    .number(sigma)
                    .number(sigma / Math.sqrt(sets.size()));
        }
    }
}
