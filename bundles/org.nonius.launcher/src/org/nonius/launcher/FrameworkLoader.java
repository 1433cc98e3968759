package org.nonius.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads Equinox without verifying its jar's signature, as Equinox loads every other bundle. Java leaves signed classes
 * out of its archive, and the check alone takes a tenth of a second. The jar stays open until the process ends.
 */
@NonNullByDefault({})
final class FrameworkLoader extends SecureClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final CodeSource source;

    FrameworkLoader(Path file) throws IOException {
        super(getPlatformClassLoader());
        jar = new ZipFile(file.toFile());
        source = new CodeSource(file.toUri().toURL(), (CodeSigner[]) null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length, source);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    protected URL findResource(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return entry == null ? null : new URL("jar", "", -1, source.getLocation() + "!/" + name, opener(entry));
        } catch (MalformedURLException unnameable) {
            return null;
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
    }

    private URLStreamHandler opener(ZipEntry entry) {
        return new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) {
                return new URLConnection(url) {
                    @Override
                    public void connect() {
                        connected = true;
                    }

                    @Override
                    public InputStream getInputStream() throws IOException {
                        return jar.getInputStream(entry);
                    }
                };
            }
        };
    }
}
