package org.nonius.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nonius.engine.Extension;
import org.nonius.engine.option.Option;

/** Lists the options of an extension. */
final class OptionList {
    private OptionList() {}

    /** Each option as "key=default" with its help, indented. A broken extension shows its failure instead. */
    static <T> Map<String, String> of(Extension<T> extension, Function<T, List<Option<?>>> options) {
        try {
            return extension.call(options.andThen(OptionList::of));
        } catch (Extension.BrokenException broken) {
            return Map.of("  broken:", broken.getMessage());
        }
    }

    static Map<String, String> of(List<Option<?>> options) {
        Map<String, String> lines = new LinkedHashMap<>();
        for (Option<?> option : options) {
            String choices = option.choices().isEmpty() ? "" : " (" + String.join(", ", option.choices()) + ")";
            lines.put("  " + option.key() + "=" + option.defaultText(), option.help() + choices);
        }
        return lines;
    }
}
