package org.nonius.model.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nonius.model.base.Document;
import org.nonius.model.check.Location;
import org.nonius.model.internal.ModelResource;
import org.nonius.model.internal.StrictHandler;
import org.xml.sax.InputSource;

/** Loads and saves {@code .network} and {@code .fieldbook} files. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Loads the whole file or nothing. */
    public static Document load(Path file) throws InputException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            checkLimits(file);
            return read(new InputSource(in), file.toString());
        } catch (IOException problem) {
            throw InputException.unreadable(file, problem);
        }
    }

    /** Reads a document from decoded text. Messages call it by the given name. */
    public static Document read(Reader text, String name) throws InputException, IOException {
        return read(new InputSource(text), name);
    }

    private static void checkLimits(Path file) throws InputException, IOException {
        Limits.checkSize(Files.size(file), file.toString());
        if (Files.size(file) > Limits.XML_PIECE_BYTES) {
            try (InputStream in = Files.newInputStream(file)) {
                Limits.checkLines(in, true, file.toString());
            }
        }
    }

    private static Document read(InputSource in, String name) throws InputException, IOException {
        ModelResource resource = new ModelResource(URI.createFileURI("document"));
        try {
            resource.load(in, null);
        } catch (StrictHandler.Refusal refusal) {
            throw new InputException(new Location(name, refusal.line()), refusal.getMessage());
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof Document document)) {
            throw new InputException(new Location(name, 1), "the file must hold exactly one network or field book");
        }
        resource.getContents().clear();
        document.setStoredFile(name);
        return document;
    }

    /** Replaces the file in one step: after any failure the old file is whole. */
    public static void save(Document document, Path file) throws IOException {
        AtomicFile.write(file, out -> write(document, out));
    }

    /** Writes a document to a stream, which stays open. */
    public static void write(Document document, OutputStream out) throws IOException {
        Resource resource = new ModelResource(URI.createFileURI("document"));
        // An object has one resource, and an editor's document must stay in its own.
        resource.getContents().add(document.eResource() == null ? document : EcoreUtil.copy(document));
        try {
            resource.save(out, null);
        } catch (RuntimeException unwritable) {
            throw new IOException(unwritable.getMessage(), unwritable);
        } finally {
            resource.getContents().clear();
        }
    }
}
