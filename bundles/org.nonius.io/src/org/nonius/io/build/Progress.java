package org.nonius.io.build;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.nonius.io.Source;
import org.nonius.model.base.Document;
import org.nonius.model.base.Element;
import org.nonius.model.check.Finding;
import org.nonius.model.check.Location;
import org.nonius.model.query.Labels;
import org.nonius.model.storage.InputException;

/** Where an importer is in its file, and what it has to tell. */
public final class Progress {
    /** Reads one line that is not blank. It refuses with an {@link IllegalArgumentException} for the user. */
    @FunctionalInterface
    public interface LineReader {
        void read(String line);
    }

    private static final Pattern BREAK = Pattern.compile("\r*\n|\r");

    private final Source source;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, List<Integer>> repeated = new LinkedHashMap<>();
    private int line;

    public Progress(Source source) {
        this.source = source;
    }

    /** The first lines that are not blank, for recognising a format. */
    public static List<String> firstLines(Source source) {
        return source.head()
                .replaceAll("[\\x02\\x03\\x1A]", "")
                .lines()
                .filter(text -> !text.isBlank())
                .limit(200)
                .toList();
    }

    /** The whole file. */
    public String text() throws IOException {
        try (Reader in = source.openText()) {
            StringWriter all = new StringWriter();
            in.transferTo(all);
            return all.toString();
        }
    }

    /** A refused line ends the import. */
    public void readLines(LineReader reader, IProgressMonitor monitor) throws IOException, InputException {
        SubMonitor progress = SubMonitor.convert(monitor);
        Iterator<String> lines = BREAK.splitAsStream(text()).iterator();
        try {
            for (line = 1; lines.hasNext(); line++) {
                progress.checkCanceled();
                String text = lines.next().replace('\u00A0', ' ');
                if (!text.isBlank()) {
                    reader.read(text);
                }
            }
        } catch (IllegalArgumentException refused) {
            throw refusal(String.valueOf(refused.getMessage()));
        }
    }

    /** Reads a measurement that no later line depends on. If it is refused, it is left out with an error. */
    public void isolated(Runnable reading) {
        try {
            reading.run();
        } catch (IllegalArgumentException refused) {
            findings.add(Finding.error("unreadable-line", "This line is left out: " + refused.getMessage() + ".")
                    .at(location()));
        }
    }

    public void moveTo(int number) {
        line = number;
    }

    public Location location() {
        return source.line(line);
    }

    public InputException refusal(String problem) {
        return new InputException(location(), problem);
    }

    /** Marks an element with the present line. */
    public <@NonNull T extends Element> T stamp(T element) {
        element.setSourceLine(line);
        if (element instanceof Document) {
            element.setSourceFile(source.name());
        }
        return element;
    }

    /** The same sentence for several lines becomes one warning that lists them. */
    public void warn(String sentence) {
        repeated.computeIfAbsent(sentence, key -> new ArrayList<>()).add(line);
    }

    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        repeated.forEach((sentence, lines) -> all.add(Finding.warning(
                        "import",
                        sentence
                                + (lines.size() > 1
                                        ? " Lines "
                                                + Labels.list(lines.stream()
                                                        .map(Object::toString)
                                                        .toList()) + "."
                                        : ""))
                .at(source.line(lines.get(0)))));
        return all;
    }
}
