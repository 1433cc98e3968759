package org.nonius.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;

/** The --set flag, which several commands have. */
final class SetFlag {
    @CommandLine.Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set an option; see nonius engines and nonius formats. May be repeated.")
    Map<String, String> values = new LinkedHashMap<>();
}
