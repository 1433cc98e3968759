package org.nonius.io.gama;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nonius.engine.option.Sigmas;
import org.nonius.geometry.AngleUnit;
import org.nonius.geometry.Axes;
import org.nonius.geometry.Decimals;
import org.nonius.io.Contents;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.check.Finding;
import org.nonius.model.network.HeightDifference;
import org.nonius.model.network.Network;
import org.nonius.model.network.NetworkFactory;
import org.nonius.model.query.Observations;
import org.nonius.model.storage.InputException;

/** Reads the {@code network} element and its parameters. */
final class NetworkReader {
    /** They steer Gama's own solver and output. */
    private static final List<String> WITHOUT_EFFECT =
            List.of("tol-abs", "algorithm", "language", "encoding", "cov-band", "update-constrained-coordinates");

    private final XmlInput xml;
    private final IProgressMonitor monitor;
    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final List<Finding> findings = new ArrayList<>();
    private final Defaults defaults = new Defaults(network);
    /** Gama's sigma of unit weight. It cancels out of all results, except as millimetres per root kilometre. */
    private double sigmaApriori = 10;

    NetworkReader(XmlInput xml, String file, IProgressMonitor monitor) {
        this.xml = xml;
        this.monitor = monitor;
        network.setSourceFile(file);
    }

    Contents read() throws InputException {
        if (!xml.name().equals("network")) {
            throw xml.unexpected();
        }
        String axes = xml.take("axes-xy").orElse("ne");
        network.setAxes(Axes.of(axes)
                .orElseThrow(() -> xml.error("axes-xy \"" + axes + "\" is not one of ne, en, sw, ws, nw, wn, se, es")));
        network.setCounterclockwise(
                word("angles", "left-handed", "right-handed").equals("right-handed"));
        xml.take("epoch");
        xml.endAttributes();
        PointReader points = new PointReader(xml, network, findings);
        ClusterReader clusters = new ClusterReader(xml, network, points, defaults, findings);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "description" ->
                    network.setDescription((Objects.toString(network.getDescription(), "") + "\n"
                                    + xml.text().strip())
                            .strip());
                case "parameters" -> readParameters();
                case "points-observations" -> readContent(points, clusters);
                default -> throw xml.unexpected();
            }
        }
        if (Observations.all(network).stream()
                .anyMatch(observation -> observation instanceof HeightDifference levelled
                        && levelled.getSigma() == null
                        && levelled.getLength() != null)) {
            defaults.set(Sigmas.LEVELLING.key(), Decimals.exact(sigmaApriori) + "mm");
        }
        return Contents.of(network).with(findings);
    }

    private void readContent(PointReader points, ClusterReader clusters) throws InputException {
        defaults.read(xml);
        while (xml.nextChild()) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            if (xml.name().equals("point")) {
                points.read();
            } else {
                clusters.read();
            }
        }
    }

    private void readParameters() throws InputException {
        Double sigma = xml.takeNumber("sigma-apr");
        if (sigma != null) {
            sigmaApriori = sigma;
        }
        Double confidence = xml.takeNumber("conf-pr");
        if (sigmaApriori <= 0 || confidence != null && (confidence <= 0 || confidence >= 1)) {
            throw xml.error("sigma-apr must be above 0, and conf-pr between 0 and 1");
        }
        if (confidence != null && confidence != 0.95) {
            defaults.set("confidence", Decimals.exact(confidence));
        }
        if (word("sigma-act", "aposteriori", "apriori").equals("apriori")) {
            defaults.set("accuracy", "apriori");
        }
        if (word("angular", "400", "360").equals("360")
                | word("angles", "400", "360").equals("360")) {
            network.setAngleUnit(AngleUnit.DMS);
        }
        if (xml.take("latitude").isPresent() | xml.take("ellipsoid").isPresent()) {
            findings.add(Finding.warning(
                            "unsupported",
                            "The file asks for a reduction to the ellipsoid, which is not made:"
                                    + " the frame is Cartesian, and the result may differ from Gama's.")
                    .at(xml.location()));
        }
        WITHOUT_EFFECT.forEach(xml::take);
        xml.endEmpty();
    }

    private String word(String attribute, String usual, String other) throws InputException {
        String word = xml.take(attribute).orElse(usual);
        if (!word.equals(usual) && !word.equals(other)) {
            throw xml.error(attribute + " \"" + word + "\" is neither " + usual + " nor " + other);
        }
        return word;
    }
}
