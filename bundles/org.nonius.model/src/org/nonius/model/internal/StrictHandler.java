package org.nonius.model.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.nonius.model.base.Element;
import org.nonius.model.fieldbook.FieldBookPackage;
import org.nonius.model.network.NetworkPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Stops at the first thing it does not understand, so that a damaged file is never taken for a whole one. */
@NonNullByDefault({})
public final class StrictHandler extends SAXXMIHandler {
    /** Ends the loading; carries the line and a message for the user. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final int line;

        Refusal(String message, int line) {
            super(message);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    private static final Pattern NAMESPACE = Pattern.compile("(urn:nonius:(?:network|fieldbook):)(\\d{1,9})");

    private final List<Migration> migrations;
    private Upgrade upgrade;

    StrictHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, List<Migration> migrations) {
        super(resource, helper, options);
        this.migrations = migrations;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (upgrade == null) {
            upgrade = new Upgrade(attributes, migrations);
        }
        Upgrade.Tag tag = upgrade.apply(name, attributes);
        super.startElement(uri, localName, tag.name(), tag.attributes());
    }

    /** EMF would fetch an unknown namespace as an address. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
        Matcher found = NAMESPACE.matcher(String.valueOf(namespace));
        boolean ours = found.matches();
        for (EPackage model : List.of(NetworkPackage.eINSTANCE, FieldBookPackage.eINSTANCE)) {
            if (model.getNsURI().equals(namespace)) {
                return model;
            }
            if (ours && model.getNsURI().startsWith(found.group(1))) {
                int current = Integer.parseInt(
                        model.getNsURI().substring(found.group(1).length()));
                if (Integer.parseInt(found.group(2)) > current) {
                    throw refusal("this file was saved by a newer Nonius in format " + found.group(2)
                            + ", and this one reads up to format " + current + ". Update Nonius to open it");
                }
            }
        }
        throw refusal("this is not a Nonius network or field book");
    }

    @Override
    protected void handleObjectAttribs(EObject object) {
        super.handleObjectAttribs(object);
        if (object instanceof Element element) {
            element.setStoredLine(getLineNumber());
        }
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String address) {
        throw refusal("a model cannot refer to another file with href");
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (text == null && !String.valueOf(characters, start, length).isBlank()) {
            throw refusal("text stands outside an attribute");
        }
        super.characters(characters, start, length);
    }

    @Override
    public void error(XMIException problem) {
        if (problem instanceof IllegalValueException bad && bad.getCause() != null) {
            throw refusal(bad.getFeature().getName() + subject() + ": "
                    + bad.getCause().getMessage());
        }
        if (problem instanceof FeatureNotFoundException unknown) {
            throw refusal("\"" + unknown.getName() + "\" is not part of the format here");
        }
        if (problem instanceof org.eclipse.emf.ecore.xmi.ClassNotFoundException unknown) {
            throw refusal("\"" + unknown.getName() + "\" is not a type that can stand here; check xsi:type");
        }
        throw refusal(problem.getMessage());
    }

    @Override
    public void fatalError(SAXParseException problem) {
        throw new Refusal("the XML is damaged: " + problem.getMessage(), problem.getLineNumber());
    }

    private String subject() {
        if (attribs == null) {
            return "";
        }
        String name = Stream.of("name", "from", "target", "to")
                .map(attribs::getValue)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" → "));
        return name.isEmpty() ? "" : " of " + name;
    }

    private Refusal refusal(String message) {
        return new Refusal(message, getLineNumber());
    }
}
