package org.nonius.io.gama;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nonius.engine.option.Sigmas;
import org.nonius.geometry.Decimals;
import org.nonius.io.xml.XmlInput;
import org.nonius.io.xml.XmlTag;
import org.nonius.model.network.Correlation;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Observation;
import org.nonius.model.network.ObservationGroup;
import org.nonius.model.query.Labels;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;

/** The {@code cov-mat} element, an upper band row by row. The model holds it as sigmas and correlations. */
final class CovarianceMatrix {
    private CovarianceMatrix() {}

    static void read(XmlInput xml, List<Slot> slots, ObservationGroup group) throws InputException {
        int size = slots.size();
        double dimension = xml.requireNumber("dim");
        double band = xml.requireNumber("band");
        xml.endAttributes();
        if (dimension != size || band < 0 || band != Math.rint(band)) {
            throw xml.error("dim must be " + size + ", the number of values before it, and band a whole number from 0");
        }
        int line = xml.line();
        double[][] rows = rows(xml, size, (int) Math.min(band, size));
        for (int i = 0; i < size; i++) {
            if (rows[i][0] < 0) {
                throw xml.error("the variance of " + Labels.subject(slots.get(i).observation()) + " is negative");
            }
            slots.get(i).setSigma(Math.sqrt(rows[i][0]));
        }
        for (int i = 0; i < size; i++) {
            for (int offset = 1; offset < rows[i].length; offset++) {
                double scale = Math.sqrt(rows[i][0] * rows[i + offset][0]);
                if (rows[i][offset] != 0 && scale > 0) {
                    correlate(group, slots, i, i + offset, rows[i][offset] / scale)
                            .setSourceLine(line);
                }
            }
        }
    }

    /** The lines of the element, with the narrowest band that holds the correlations among these slots. */
    static List<String> write(List<Slot> slots, List<Correlation> correlations, Sigmas sigmas) {
        Map<String, Integer> places = new HashMap<>();
        double[] deviations = new double[slots.size()];
        List<TreeMap<Integer, Double>> rows = new ArrayList<>();
        for (Slot slot : slots) {
            deviations[rows.size()] = sigmas.uncentred(slot.observation(), slot.component()) / slot.unit();
            places.put(slot.key(), rows.size());
            rows.add(new TreeMap<>(Map.of(0, 1.0)));
        }
        for (Correlation correlation : correlations) {
            int first = places.get(Observations.key(correlation.getFirst(), correlation.getFirstComponent()));
            int second = places.get(Observations.key(correlation.getSecond(), correlation.getSecondComponent()));
            rows.get(Math.min(first, second)).put(Math.abs(first - second), correlation.getCoefficient());
        }
        int band = rows.stream().mapToInt(TreeMap::lastKey).max().orElse(0);
        List<String> lines = new ArrayList<>();
        lines.add(new XmlTag("cov-mat")
                .with("dim", Integer.toString(slots.size()))
                .with("band", Integer.toString(band))
                .open());
        for (int i = 0; i < slots.size(); i++) {
            StringJoiner row = new StringJoiner(" ", "  ", "");
            for (int offset = 0; offset <= band && i + offset < slots.size(); offset++) {
                row.add(Decimals.significant(
                        rows.get(i).getOrDefault(offset, 0.0) * deviations[i] * deviations[i + offset], 14));
            }
            lines.add(row.toString());
        }
        lines.add("</cov-mat>");
        return lines;
    }

    private static double[][] rows(XmlInput xml, int size, int band) throws InputException {
        String text = xml.text().strip();
        String[] numbers = text.isEmpty() ? new String[0] : text.split("\\s+");
        long expected = IntStream.range(0, size)
                .mapToLong(i -> Math.min(band + 1, size - i))
                .sum();
        if (numbers.length != expected) {
            throw xml.error("it holds " + numbers.length + " numbers, and its dim and band call for " + expected);
        }
        double[][] rows = new double[size][];
        int next = 0;
        for (int i = 0; i < size; i++) {
            rows[i] = new double[Math.min(band + 1, size - i)];
            for (int offset = 0; offset < rows[i].length; offset++) {
                rows[i][offset] = xml.convert("row " + (i + 1), numbers[next++], Decimals::parse);
            }
        }
        return rows;
    }

    private static Correlation correlate(
            ObservationGroup group, List<Slot> slots, int first, int second, double coefficient) {
        Correlation correlation = NetworkFactory.eINSTANCE.createCorrelation();
        correlation.setFirst(label(slots, first));
        correlation.setFirstComponent(slots.get(first).component());
        correlation.setSecond(label(slots, second));
        correlation.setSecondComponent(slots.get(second).component());
        correlation.setCoefficient(
                Math.signum(slots.get(first).unit() * slots.get(second).unit()) * coefficient);
        group.getCorrelations().add(correlation);
        return correlation;
    }

    private static String label(List<Slot> slots, int index) {
        Observation observation = slots.get(index).observation();
        if (observation.getLabel() == null) {
            observation.setLabel(Observations.kind(observation) + "-" + (index + 1));
        }
        return observation.getLabel();
    }
}
