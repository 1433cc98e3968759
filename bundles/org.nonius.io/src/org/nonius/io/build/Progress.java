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

    /** The code of a record. */
    private static final int KIND_LENGTH = 2;

    private static final String CUT_OFF = "file seems cut off, as its last line is shorter than those before"
            + " and has no line break. If the line is whole, add the break";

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

    /** The whole of a list, whose rows are all of one kind. */
    public String list() throws IOException {
        String text = text();
        doubtEnd(text, LastLine.longerLines(text, 0));
        return text;
    }

    /** For a file that people type. A refused line ends the import. */
    public void readLines(LineReader reader, IProgressMonitor monitor) throws IOException, InputException {
        String text = text();
        doubtEnd(text, LastLine.longerLines(text, KIND_LENGTH));
        read(text, reader, monitor);
    }

    /** For an instrument's file, whose records are so regular that a clearly shortened one is refused. */
    public void readRecords(LineReader reader, IProgressMonitor monitor) throws IOException, InputException {
        String text = text();
        int longer = LastLine.longerLines(text, KIND_LENGTH);
        if (longer == LastLine.WITNESSES) {
            throw new InputException(lastLine(text), "the " + CUT_OFF);
        }
        doubtEnd(text, longer);
        read(text, reader, monitor);
    }

    private void doubtEnd(String text, int longerLines) {
        if (longerLines > 0) {
            findings.add(Finding.warning("cut-off", "The " + CUT_OFF + ".").at(lastLine(text)));
        }
    }

    private Location lastLine(String text) {
        return source.line((int) BREAK.matcher(text).results().count() + 1);
    }

    private String text() throws IOException {
        try (Reader in = source.openText()) {
            StringWriter all = new StringWriter();
            in.transferTo(all);
            return all.toString();
        }
    }

    private void read(String text, LineReader reader, IProgressMonitor monitor) throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor);
        Iterator<String> lines = BREAK.splitAsStream(text).iterator();
        try {
            for (line = 1; lines.hasNext(); line++) {
                progress.checkCanceled();
                String next = lines.next().replace('\u00A0', ' ');
                if (!next.isBlank()) {
                    reader.read(next);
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
