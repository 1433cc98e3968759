package org.nonius.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nonius.engine.Engine;
import org.nonius.engine.Engines;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Sigmas;
import org.nonius.io.Pipeline;
import org.nonius.io.text.TextPage;
import picocli.CommandLine.Command;

/** Lists the installed engines. */
@Command(name = "engines", description = "List the engines and their options.")
final class EnginesCommand implements Callable<Integer> {
    private final Console console;

    EnginesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        TextPage page = new TextPage(console.outText);
        Map<String, String> shared = OptionList.of(Sigmas.OPTIONS);
        for (Extension<Engine> engine : Engines.all()) {
            page.line(engine.id() + ": " + engine.name());
            page.paragraph("  ", engine.description());
            Map<String, String> options = new LinkedHashMap<>(OptionList.of(engine, Engine::options));
            if (options.keySet().containsAll(shared.keySet())) {
                options.keySet().removeAll(shared.keySet());
                options.put("  and the default sigmas", "See below");
            }
            page.values(options);
            page.line("");
        }
        page.line("Default sigmas, for observations that have none of their own");
        page.values(shared);
        page.line("");
        page.line("Before and after any engine");
        page.values(OptionList.of(Pipeline.OPTIONS));
        console.outText.flush();
        return 0;
    }
}
