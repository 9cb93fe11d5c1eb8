package spibench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;

/**
 * A command line split into the command that it names and everything else. Finding the command first lets options
 * stand anywhere, and spares the parser from building the fifty commands that were not asked for.
 */
record Invocation(Class<?> command, String name, List<String> arguments) {
    static final Set<String> GLOBAL_OPTIONS_WITH_VALUES =
            Set.of("-p", "--programmer", "-c", "--chip", "--clock", "--trace", "--pins", "--encoding");

    static final Pattern DATABASE_URL = Pattern.compile("(?is)(jdbc:|postgres(ql)?://).*");

    static Invocation of(List<String> words) {
        List<String> arguments = new ArrayList<>(words);
        if (!arguments.isEmpty() && arguments.get(0).equals("help")) {
            arguments.remove(0);
            arguments.add("--help");
        }
        return new Invocation(RootCommand.class, "spibench", arguments).descend();
    }

    /** A message that quotes arguments, without those that may hold a database's password. */
    String withoutSecrets(String message) {
        String safe = message;
        for (String argument : arguments) {
            Matcher url = DATABASE_URL.matcher(argument);
            if (url.find()) {
                safe = safe.replace(url.group(), "<URL>");
            }
        }
        return safe;
    }

    private Invocation descend() {
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            for (Class<?> subcommand : command.getAnnotation(Command.class).subcommands()) {
                if (subcommand.getAnnotation(Command.class).name().equals(word)) {
                    List<String> rest = new ArrayList<>(arguments);
                    rest.remove(i);
                    return new Invocation(subcommand, name + " " + word, rest).descend();
                }
            }
            if (GLOBAL_OPTIONS_WITH_VALUES.contains(word)) {
                i++;
            } else if (!word.startsWith("-") && (i == 0 || !arguments.get(i - 1).startsWith("-"))) {
                break;
            }
        }
        return this;
    }
}
