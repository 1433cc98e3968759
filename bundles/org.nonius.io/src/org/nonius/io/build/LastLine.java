package org.nonius.io.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Signs that a text was cut off. A number that has lost its last digits still reads as a number, so only the missing
 * line break and the comparison with earlier lines give it away.
 */
final class LastLine {
    /** So many earlier lines are compared. */
    static final int WITNESSES = 3;

    /** With decimals, or as long as in a word of GSI. */
    private static final Pattern VALUE = Pattern.compile("\\d++[.,](\\d*+)|(\\d{6,}+)");
    /** A blank line, the checksum that ends SDR, a comment, or a record of M5 with its closing bar. */
    private static final Pattern HARMLESS = Pattern.compile("\\s*|\\d{5}|\\s*(--|#).*|For .{110,}\\|.*");
    /** So far back earlier lines are sought. */
    private static final int WINDOW = 20_000;

    private LastLine() {}

    /**
     * How many lines before the last, in a row, have more values or more final digits; 0 if it has its line break.
     *
     * @param kindLength so many characters at the start of a line tell its kind; only lines of one kind are compared
     */
    static int longerLines(String text, int kindLength) {
        List<String> lines = new ArrayList<>(
                List.of(text.substring(Math.max(0, text.length() - WINDOW)).split("[\r\n]", -1)));
        String last = lines.remove(lines.size() - 1);
        Collections.reverse(lines);
        return HARMLESS.matcher(last).matches()
                ? 0
                : (int) lines.stream()
                        .filter(line -> line.regionMatches(0, last, 0, kindLength) && !line.isBlank())
                        .limit(WITNESSES)
                        .takeWhile(line -> isShorter(last, line))
                        .count();
    }

    private static boolean isShorter(String last, String earlier) {
        List<MatchResult> own = VALUE.matcher(last).results().toList();
        List<MatchResult> theirs = VALUE.matcher(earlier).results().toList();
        if (own.isEmpty() || own.size() != theirs.size()) {
            return own.size() < theirs.size();
        }
        MatchResult end = own.get(own.size() - 1);
        return end.end() == last.length() && digits(end) < digits(theirs.get(own.size() - 1));
    }

    private static int digits(MatchResult value) {
        return Objects.toString(value.group(1), value.group(2)).length();
    }
}
