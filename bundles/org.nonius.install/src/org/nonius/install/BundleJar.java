package org.nonius.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.nonius.model.storage.InputException;
import org.osgi.framework.BundleException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A jar that is an OSGi bundle, read without running any of it. */
final class BundleJar {
    /** An id at one of our extension points. */
    record Contribution(String point, String kind, String id) {}

    private static final int CLASS_VERSION_OFFSET = 44;

    final Path file;
    final ModuleRevisionBuilder manifest;
    final List<Contribution> contributions = new ArrayList<>();
    /** The Java release that its classes need. */
    private int release;

    BundleJar(Path file) throws InstallException {
        this.file = file;
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            manifest = manifestOf(jar);
            readClasses(jar);
            ZipEntry declarations = jar.getEntry("plugin.xml");
            if (declarations != null) {
                readContributions(jar.getInputStream(declarations));
            }
        } catch (ZipException damaged) {
            throw refusal("it is not a jar, or is damaged");
        } catch (IOException unreadable) {
            throw refusal(InputException.reason(unreadable));
        } catch (BundleException | IllegalArgumentException bad) {
            throw refusal("its manifest is faulty: " + bad.getMessage());
        } catch (SAXException | ParserConfigurationException bad) {
            String line = bad instanceof SAXParseException place ? " in line " + place.getLineNumber() : "";
            throw refusal("its plugin.xml is damaged" + line + ": " + bad.getMessage());
        }
    }

    String name() {
        return manifest.getSymbolicName();
    }

    int release() {
        return release;
    }

    InstallException refusal(String problem) {
        return new InstallException(file + ": " + problem);
    }

    private ModuleRevisionBuilder manifestOf(JarFile jar) throws IOException, BundleException, InstallException {
        Manifest stored = jar.getManifest();
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (stored != null) {
            stored.getMainAttributes().forEach((key, value) -> headers.put(key.toString(), value.toString()));
        }
        // The name becomes that of a file.
        if (!headers.getOrDefault("Bundle-SymbolicName", "").matches("(?s)\\s*\\w[\\w.-]*\\s*(;.*)?")) {
            throw refusal("it is not an OSGi bundle, as its manifest has no valid Bundle-SymbolicName");
        }
        return OSGiManifestBuilderFactory.createBuilder(headers);
    }

    private void readClasses(JarFile jar) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.endsWith(".class") && !name.startsWith("META-INF/") && !name.equals("module-info.class")) {
                try (InputStream in = jar.getInputStream(entry)) {
                    byte[] head = Arrays.copyOf(in.readNBytes(8), 8);
                    release = Math.max(release, ByteBuffer.wrap(head).getShort(6) - CLASS_VERSION_OFFSET);
                }
            }
        }
    }

    private void readContributions(InputStream xml) throws ParserConfigurationException, SAXException, IOException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.newSAXParser().parse(xml, new Declarations());
    }

    /** Collects the contributions in plugin.xml. */
    @NonNullByDefault({})
    private final class Declarations extends DefaultHandler {
        private String point = "";

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            if (name.equals("extension")) {
                point = Objects.toString(attributes.getValue("point"), "");
            } else if (point.startsWith("org.nonius.") && attributes.getValue("id") != null) {
                contributions.add(new Contribution(point, name, attributes.getValue("id")));
            }
        }
    }
}
