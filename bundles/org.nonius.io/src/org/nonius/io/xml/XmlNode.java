package org.nonius.io.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.nonius.model.check.Location;
import org.nonius.model.storage.InputException;

/** An element in memory, for formats whose parts refer to each other. Blank values count as absent. */
public final class XmlNode {
    private final String name;
    private final Map<String, String> attributes;
    private final Location location;
    private final List<XmlNode> children = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);

    XmlNode(String name, Map<String, String> attributes, Location location) {
        this.name = name;
        this.attributes = Map.copyOf(attributes);
        this.location = location;
    }

    public String name() {
        return name;
    }

    public Location location() {
        return location;
    }

    public String text() {
        return text.toString().strip();
    }

    public List<XmlNode> children() {
        return children;
    }

    public Optional<XmlNode> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** At any depth, in the order of the file. */
    public List<XmlNode> all(String wanted) {
        return children.stream()
                .flatMap(child -> Stream.concat(
                        Stream.of(child).filter(found -> found.name.equals(wanted)), child.all(wanted).stream()))
                .toList();
    }

    /** The attribute of this name, or else the text of such a child. */
    public Optional<String> value(String key) {
        return Optional.ofNullable(attributes.get(key))
                .or(() -> child(key).map(XmlNode::text))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    public String require(String key) throws InputException {
        return value(key).orElseThrow(() -> error(key + " is missing"));
    }

    /** Null if it is absent. The parser refuses with a {@link NumberFormatException}. */
    public @Nullable Double number(String key, ToDoubleFunction<String> parser) throws InputException {
        try {
            return value(key).isEmpty()
                    ? null
                    : Double.valueOf(parser.applyAsDouble(value(key).get()));
        } catch (NumberFormatException bad) {
            throw error(key + " " + bad.getMessage());
        }
    }

    public InputException error(String problem) {
        return new InputException(
                location,
                "<" + name + ">"
                        + value("name")
                                .or(() -> value("Name"))
                                .map(own -> " " + own)
                                .orElse("") + ": " + problem);
    }

    XmlNode add(XmlNode child) {
        children.add(child);
        return child;
    }

    void append(String more) {
        text.append(more);
    }
}
