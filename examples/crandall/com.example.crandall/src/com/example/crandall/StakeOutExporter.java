package com.example.crandall;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Option;
import org.nonius.engine.option.Options;
import org.nonius.engine.result.Quantity;
import org.nonius.geometry.PlaneVector;
import org.nonius.io.Contents;
import org.nonius.io.Exporter;
import org.nonius.model.check.Finding;
import org.nonius.model.query.Notation;

/** Lists the grid bearing and distance from one station to every other point, in the network's own units. */
public final class StakeOutExporter implements Exporter {
    private static final Option<String> STATION =
            Option.text("stake.station", "Where the instrument stands; by default the first point of the result");

    @Override
    public Needs needs() {
        return Needs.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STATION);
    }

    @Override
    public List<Finding> write(Contents contents, Options options, OutputStream out, IProgressMonitor monitor)
            throws IOException {
        Notation notation = Notation.of(contents.network().orElseThrow());
        Map<String, PlaneVector> targets = contents.result().orElseThrow().positions();
        String station = options.get(STATION).isEmpty()
                ? targets.keySet().stream().findFirst().orElse("")
                : options.get(STATION);
        if (!targets.containsKey(station)) {
            // The old file stays whole, and the user reads this message.
            throw new IOException("the station \"" + station + "\" has no position");
        }
        PlaneVector origin = targets.remove(station);
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(row(
                "From " + station,
                "Bearing " + Quantity.DIRECTION.unit(notation),
                "Distance " + Quantity.LENGTH.unit(notation)));
        for (Map.Entry<String, PlaneVector> target : targets.entrySet()) {
            PlaneVector sight = target.getValue().minus(origin);
            text.write(row(
                    target.getKey(),
                    Quantity.DIRECTION.format(notation.bearing(sight.bearing()), 4, notation),
                    Quantity.LENGTH.format(sight.length(), 3, notation)));
        }
        text.flush();
        return List.of();
    }

    private static String row(String name, String bearing, String distance) {
        return String.format(
                Locale.ROOT, "%-20s %14s %14s\n", name.replaceAll("\\p{Cntrl}", " "), bearing.strip(), distance);
    }
}
