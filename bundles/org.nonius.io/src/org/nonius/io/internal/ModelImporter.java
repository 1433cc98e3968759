package org.nonius.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nonius.engine.option.Options;
import org.nonius.io.Contents;
import org.nonius.io.Importer;
import org.nonius.io.Source;
import org.nonius.io.xml.XmlInput;
import org.nonius.model.base.Document;
import org.nonius.model.fieldbook.FieldBook;
import org.nonius.model.network.Network;
import org.nonius.model.storage.InputException;
import org.nonius.model.storage.ModelFiles;

/** Reads {@code .network} and {@code .fieldbook} files. */
public final class ModelImporter implements Importer {
    @Override
    public boolean recognises(Source source) {
        return XmlInput.rootName(source)
                        .filter(Set.of("Network", "FieldBook", "XMI")::contains)
                        .isPresent()
                && source.head().contains("urn:nonius:");
    }

    @Override
    public Contents read(Source source, Options options, IProgressMonitor monitor) throws InputException, IOException {
        try (BufferedReader text = source.openText()) {
            Document document = ModelFiles.read(text, source.name());
            return document instanceof Network network ? Contents.of(network) : Contents.of((FieldBook) document);
        }
    }
}
