package org.nonius.io.xml;

import org.eclipse.jdt.annotation.Nullable;
import org.nonius.geometry.Decimals;

/** Builds one XML start tag, in which users' text stays text. */
public final class XmlTag {
    private final StringBuilder text = new StringBuilder("<");

    public XmlTag(String name) {
        text.append(name);
    }

    /** Adds an attribute, unless its value is null. */
    public XmlTag with(String attribute, @Nullable String value) {
        if (value != null) {
            text.append(' ')
                    .append(attribute)
                    .append("=\"")
                    .append(escape(value).replace("\n", "&#10;").replace("\t", "&#9;"))
                    .append('"');
        }
        return this;
    }

    /** Adds a number that reads back exactly, unless it is null. */
    public XmlTag withNumber(String attribute, @Nullable Double value) {
        return value == null ? this : with(attribute, Decimals.exact(value));
    }

    /** As the start of an element with content. */
    public String open() {
        return text + ">";
    }

    /** As an element without content. */
    public String empty() {
        return text + "/>";
    }

    /** For element content. A control character, which XML cannot hold, becomes U+FFFD. */
    public static String escape(String value) {
        StringBuilder escaped = new StringBuilder(value.length());
        for (char c : value.toCharArray()) {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\r' -> escaped.append("&#13;");
                default -> escaped.append(c < ' ' && c != '\n' && c != '\t' ? '\uFFFD' : c);
            }
        }
        return escaped.toString();
    }

    /** A comment that no text can break out of. */
    public static String comment(String value) {
        return "<!-- " + value.replaceAll("-(?=-)", "- ").replaceAll("\\p{Cntrl}", " ") + " -->";
    }
}
