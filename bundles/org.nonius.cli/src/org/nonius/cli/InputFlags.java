package org.nonius.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;

/** The flags that all commands with an input have. */
final class InputFlags {
    @CommandLine.Option(
            names = "--control",
            paramLabel = "FILE",
            description = "Hold the points of this file, in any format.")
    @Nullable
    Path control;

    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set an option; see nonius engines and nonius formats. May be repeated.")
    Map<String, String> values = new LinkedHashMap<>();
}
