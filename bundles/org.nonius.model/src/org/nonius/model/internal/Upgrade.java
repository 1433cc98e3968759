package org.nonius.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Brings the elements of one file up to the current format, by the chain of migrations from its namespace. */
final class Upgrade {
    /** An element in the current format. */
    record Tag(String name, Attributes attributes) {}

    private final List<Migration> chain = new ArrayList<>();
    private final Map<String, String> namespaces = new HashMap<>();

    /** Takes the attributes of the root element. */
    Upgrade(Attributes root, List<Migration> known) {
        Map<String, Migration> steps = known.stream().collect(Collectors.toMap(Migration::namespace, step -> step));
        for (int i = 0; i < root.getLength(); i++) {
            String namespace = root.getValue(i);
            while (root.getQName(i).startsWith("xmlns") && steps.containsKey(namespace)) {
                chain.add(steps.get(namespace));
                int version = namespace.lastIndexOf(':') + 1;
                namespace = namespace.substring(0, version) + (Integer.parseInt(namespace.substring(version)) + 1);
                namespaces.put(root.getQName(i), namespace);
            }
        }
    }

    Tag apply(String element, Attributes attributes) {
        if (chain.isEmpty()) {
            return new Tag(element, attributes);
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), namespaces.getOrDefault(attributes.getQName(i), attributes.getValue(i)));
        }
        String name = element;
        for (Migration step : chain) {
            name = step.upgrade(name, values);
        }
        AttributesImpl upgraded = new AttributesImpl();
        values.forEach((key, value) -> upgraded.addAttribute("", "", key, "CDATA", value));
        return new Tag(name, upgraded);
    }
}
