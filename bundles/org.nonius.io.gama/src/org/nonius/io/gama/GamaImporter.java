package org.nonius.io.gama;

import java.io.BufferedReader;
import java.io.IOException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Options;
import org.nonius.io.Contents;
import org.nonius.io.Importer;
import org.nonius.io.Source;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.storage.InputException;

/** Reads gama-local XML. */
public final class GamaImporter implements Importer {
    @Override
    public boolean recognises(Source source) {
        return XmlInput.rootName(source)
                .filter(root -> root.equals("gama-local") || root.equals("gama-xml"))
                .isPresent();
    }

    @Override
    public Contents read(Source source, Options options, IProgressMonitor monitor) throws InputException, IOException {
        try (BufferedReader text = source.openText()) {
            XmlInput xml = new XmlInput(source, text);
            if (!xml.nextChild()) {
                throw xml.error("there is no <network> in it");
            }
            Contents contents = new NetworkReader(xml, source.name(), monitor).read();
            // The first call closes the root, and the second finds anything after it.
            if (xml.nextChild() || xml.nextChild()) {
                throw xml.unexpected();
            }
            return contents;
        }
    }
}
