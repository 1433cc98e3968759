package org.nonius.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonius.testing.Jars;

/** Installing into folders of the test's own, with jars that it makes. */
class InstallerTest {
    private static final String ENGINE =
            "<plugin><extension point='org.nonius.engine.engines'><engine id='%s'/></extension></plugin>";

    @TempDir
    private Path folder;

    private Installer installer;

    @BeforeEach
    void startWithAnUnusableFolderAndAnEmptyOne() throws IOException {
        installer = new Installer(
                List.of(Files.createFile(folder.resolve("file")).resolve("product"), folder.resolve("user")));
    }

    @Test
    void aNewVersionReplacesTheOldAndUninstallingTakesTheNameOrTheJar() throws Exception {
        installer.install(List.of(jar("a", "Bundle-Version: 1\n", "plugin.xml", engine("mine")), jar("b", "")));
        Path newer = jar("a", "Bundle-Version: 2\n", "plugin.xml", engine("mine"));
        installer.install(List.of(newer));

        assertEquals(
                new Installer.Installed("a", "2.0.0", folder.resolve("user/a.jar"), List.of("engine mine"), ""),
                installer.installed().get(0));
        assertEquals(List.of("a", "b"), names());
        installer.uninstall(List.of(newer.toString(), "b"));
        assertEquals(List.of(), names());
    }

    @Test
    void aLibraryComesWithItsUserAndGoesAfterIt() throws Exception {
        Path user = jar("user", "Import-Package: lib;version=\"[1,2)\"\nRequire-Bundle: org.nonius.model\n");
        assertRefused("package lib from 1.0.0 below 2.0.0", user);
        installer.install(List.of(user, jar("library", "Export-Package: lib;version=1\n")));

        assertRefused("would break user", jar("library", "Export-Package: lib;version=2\n"));
        assertThrows(InstallException.class, () -> installer.uninstall(List.of("library")));
        installer.uninstall(List.of("library", "user"));
        assertEquals(List.of(), names());
    }

    @Test
    void whatCannotWorkIsRefusedWithTheReason() throws Exception {
        assertRefused("no such file", folder.resolve("missing.jar"));
        assertRefused("not a jar", Files.writeString(folder.resolve("text.jar"), "text"));
        assertRefused("not an OSGi bundle", jar("../outside", ""));
        assertRefused("part of Nonius", jar("org.nonius.model", ""));
        assertRefused(
                "bundle org.nonius.model from 9.0.0", jar("a", "Require-Bundle: org.nonius.model;bundle-version=9\n"));
        assertRefused("manifest is faulty", jar("a", "Bundle-Version: one\n"));
        assertRefused("plugin.xml is damaged in line 2", jar("a", "", "plugin.xml", "<plugin>\n<extension>"));
        assertRefused("needs Java 78", jar("a", "", "A.class", "\0\0\0\0\0\0\0z"));
    }

    @Test
    void anIdIsNotTakenTwice() throws Exception {
        assertRefused("org.nonius.engine.network has already", jar("a", "", "plugin.xml", engine("least-squares")));
        assertRefused(
                "b has already",
                jar("a", "", "plugin.xml", engine("mine")),
                jar("b", "", "plugin.xml", engine("mine")));
    }

    @Test
    void aJarPutThereByHandIsListedWithItsFaultAndCanBeRemoved() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("user")).resolve("bad.jar"), "text");
        assertTrue(installer.installed().get(0).problem().contains("not a jar"));
        installer.uninstall(List.of("bad.jar"));
        assertEquals(List.of(), names());
    }

    private void assertRefused(String phrase, Path... jars) {
        List<Installer.Installed> before = installer.installed();
        String message = assertThrows(InstallException.class, () -> installer.install(List.of(jars)))
                .getMessage();
        assertTrue(message.contains(phrase), message);
        assertEquals(before, installer.installed());
    }

    private List<String> names() {
        return installer.installed().stream().map(Installer.Installed::name).toList();
    }

    private static String engine(String id) {
        return String.format(Locale.ROOT, ENGINE, id);
    }

    private Path jar(String name, String headers, String... entry) throws IOException {
        return Jars.bundle(Files.createTempFile(folder, "bundle", ".jar"), name, headers, entry);
    }
}
