package org.nonius.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nonius.cadastre.RuleSets;
import org.nonius.engine.option.OptionException;
import org.nonius.io.text.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the installed rule sets, or prints one. */
@Command(name = "rules", description = "List the rule sets, or print the limits of one to copy and edit.")
final class RulesCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "ID", description = "The rule set to print.")
    private String id = "";

    RulesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, OptionException {
        if (id.isEmpty()) {
            Map<String, String> lines = new LinkedHashMap<>();
            RuleSets.all().forEach(rules -> lines.put(rules.id(), rules.name()));
            new TextPage(console.outText).values(lines);
        } else {
            console.outText.print(RuleSets.get(id, Path.of("")).text());
        }
        console.outText.flush();
        return 0;
    }
}
