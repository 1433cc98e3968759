package org.nonius.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.nonius.engine.option.OptionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Documents the workbench in the help. The launcher script starts it, so that this application never loads SWT. */
@Command(name = "workbench", description = "Open the desktop workbench.")
final class WorkbenchCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "WORKSPACE",
            description = "The workspace folder; by default nonius-workspace in the home folder.")
    private Path workspace = Path.of("");

    @Override
    public Integer call() throws OptionException {
        throw new OptionException("Start the workbench through the launcher: nonius workbench " + workspace);
    }
}
