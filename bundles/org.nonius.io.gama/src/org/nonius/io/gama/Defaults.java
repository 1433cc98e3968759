package org.nonius.io.gama;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Sigmas;
import org.nonius.geometry.Decimals;
import org.nonius.geometry.Quantities;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.network.AngularObservation;
import org.nonius.model.network.LinearObservation;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.network.Setting;
import org.nonius.model.storage.InputException;

/**
 * The default standard deviations of {@code points-observations}. The first that is used for a kind becomes a setting
 * of the network; an observation whose default differs from that setting gets a sigma of its own.
 */
final class Defaults {
    private static final List<String> ANGULAR =
            List.of("direction-stdev", "angle-stdev", "azimuth-stdev", "zenith-angle-stdev");

    private final Network network;
    private final Map<String, Setting> settings = new HashMap<>();
    /** By option key, in cc or seconds as the observation's value has it. */
    private final Map<String, String> angular = new HashMap<>();
    /** a + b·km^c in millimetres; empty if there is no default. */
    private double[] distance = {};

    private String distanceText = "";

    Defaults(Network network) {
        this.network = network;
    }

    void read(XmlInput xml) throws InputException {
        angular.clear();
        List<Option<?>> options = List.of(Sigmas.DIRECTION, Sigmas.ANGLE, Sigmas.BEARING, Sigmas.ZENITH);
        for (int i = 0; i < ANGULAR.size(); i++) {
            Double sigma = xml.takeNumber(ANGULAR.get(i));
            // Gama writes zero for "none".
            if (sigma != null && sigma != 0) {
                angular.put(options.get(i).key(), Decimals.exact(positive(xml, ANGULAR.get(i), sigma)));
            }
        }
        distance = new double[0];
        Optional<String> text = xml.take("distance-stdev");
        if (text.isPresent()) {
            readDistance(xml, text.get().split("\\s+"));
        }
        xml.endAttributes();
    }

    void apply(AngularObservation observation, boolean inSeconds) {
        String key = Sigmas.optionFor(observation).key();
        String number = angular.get(key);
        if (number != null) {
            String text = number + (inSeconds ? "sec" : "cc");
            if (!adopt(key, text)) {
                observation.setSigma(Quantities.angle(text));
            }
        }
    }

    void apply(LinearObservation observation) {
        if (distance.length > 0 && !(distance[2] == 1 && adopt(Sigmas.DISTANCE.key(), distanceText))) {
            observation.setSigma((distance[0]
                            + distance[1] * Math.pow(Math.abs(observation.getValue()) / 1000, distance[2]))
                    / 1000);
        }
    }

    void set(String key, String value) {
        settings.computeIfAbsent(key, absent -> {
                    Setting setting = NetworkFactory.eINSTANCE.createSetting();
                    setting.setKey(key);
                    network.getSettings().add(setting);
                    return setting;
                })
                .setValue(value);
    }

    /** Whether the network's setting is, or now becomes, this value. */
    private boolean adopt(String key, String value) {
        if (!settings.containsKey(key)) {
            set(key, value);
        }
        return settings.get(key).getValue().equals(value);
    }

    private void readDistance(XmlInput xml, String[] terms) throws InputException {
        if (terms.length > 3) {
            throw xml.error("distance-stdev has more than the three numbers a b c");
        }
        double[] numbers = {0, 0, 1};
        for (int i = 0; i < terms.length; i++) {
            numbers[i] = positive(xml, "distance-stdev", xml.convert("distance-stdev", terms[i], Decimals::parse));
        }
        if (numbers[0] + numbers[1] > 0) {
            distance = numbers;
            distanceText = Decimals.exact(numbers[0]) + "mm"
                    + (numbers[1] == 0 ? "" : "+" + Decimals.exact(numbers[1]) + "ppm");
        }
    }

    private static double positive(XmlInput xml, String attribute, double value) throws InputException {
        if (value < 0) {
            throw xml.error(attribute + " must not be negative");
        }
        return value;
    }
}
