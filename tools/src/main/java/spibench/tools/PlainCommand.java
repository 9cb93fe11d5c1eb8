package spibench.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@link PlainParser} knows of one command, which is one line of the {@link CommandIndex}. A field is named by its
 * path from the command, as in {@code global.clock}.
 *
 * @param name its words, as in {@code flash write}
 * @param mixins the fields that hold groups of options, each before those inside it
 * @param parameters the fields of the arguments that are not options; each is required
 * @param options the field of each option's name
 */
record PlainCommand(
        String name, String className, List<String> mixins, List<String> parameters, Map<String, String> options) {

    static Optional<PlainCommand> find(String index, String name) {
        int start = index.indexOf("\n" + name + "\t") + 1;
        if (start == 0) {
            return Optional.empty();
        }
        String[] columns = index.substring(start, index.indexOf('\n', start)).split("\t", -1);
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : wordsOf(columns[4])) {
            int equals = option.indexOf('=');
            options.put(option.substring(0, equals), option.substring(equals + 1));
        }
        return Optional.of(new PlainCommand(columns[0], columns[1], wordsOf(columns[2]), wordsOf(columns[3]), options));
    }

    String line() {
        List<String> pairs = new ArrayList<>();
        options.forEach((option, field) -> pairs.add(option + "=" + field));
        return String.join(
                "\t", name, className, String.join(" ", mixins), String.join(" ", parameters), String.join(" ", pairs));
    }

    private static List<String> wordsOf(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split(" ", -1));
    }
}
