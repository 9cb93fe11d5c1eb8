package spibench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import spibench.core.InputException;
import spibench.core.SpibenchException;
import spibench.tools.cli.Terminal;

/** Fills a command's options from its arguments, and explains wrong usage. */
final class ArgumentParser {
    private ArgumentParser() {}

    static CommandLine forHelp(Invocation invocation) {
        return new CommandLine(invocation.command())
                .setCommandName(invocation.name())
                .setUsageHelpWidth(100);
    }

    /** A value may be joined to its option, as in -psim. A word such as -hello- is text if that is all that makes sense. */
    static CommandLine parse(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        try {
            CommandLine parser = parse(invocation, arguments);
            boolean helpByAccident =
                    parser.isUsageHelpRequested() && !arguments.contains("-h") && !arguments.contains("--help");
            return helpByAccident ? withDashedText(invocation).orElse(parser) : parser;
        } catch (ParameterException wrong) {
            return withDashedText(invocation).orElseThrow(() -> usageError(wrong, invocation));
        }
    }

    private static Optional<CommandLine> withDashedText(Invocation invocation) {
        if (forHelp(invocation).getCommandSpec().positionalParameters().stream()
                        .noneMatch(parameter -> parameter.paramLabel().equals("TEXT"))
                || invocation.arguments().contains("--")) {
            return Optional.empty();
        }
        return invocation.arguments().stream()
                .filter(word -> word.matches("-[a-z].+"))
                .flatMap(word -> withText(invocation, word).stream())
                .findFirst();
    }

    private static Optional<CommandLine> withText(Invocation invocation, String text) {
        List<String> arguments = new ArrayList<>(invocation.arguments());
        arguments.remove(text);
        arguments.addAll(List.of("--", text));
        try {
            return Optional.of(parse(invocation, arguments))
                    .filter(parser -> !parser.isUsageHelpRequested()
                            && parser.getParseResult().matchedPositionals().stream()
                                    .allMatch(parameter ->
                                            parameter.originalStringValues().equals(List.of(text))));
        } catch (ParameterException wrong) {
            return Optional.empty();
        }
    }

    /** Other programmers show addresses as hex digits with leading zeros, and people copy them. */
    static void warnOfBareHex(CommandLine parser, Terminal terminal) {
        for (ArgSpec argument : parser.getParseResult().matchedArgs()) {
            for (String value : argument.originalStringValues()) {
                if (argument.paramLabel().matches("ADDRESS|BYTES") && value.matches("0+[1-9][0-9]+")) {
                    terminal.warn(value + " is read as a decimal number. If you meant hex, write 0x" + value + ".");
                }
            }
        }
    }

    private static CommandLine parse(Invocation invocation, List<String> arguments) {
        CommandLine parser = forHelp(invocation).setExpandAtFiles(false);
        Converters.register(parser);
        parser.parseArgs(arguments.toArray(new String[0]));
        return parser;
    }

    private static SpibenchException usageError(ParameterException wrong, Invocation invocation) {
        String message = String.valueOf(wrong.getMessage())
                .replaceFirst("positional parameter at index \\S+ \\((.*?)\\):", "$1:")
                .replaceFirst("^Unmatched arguments? (at|from) index \\d+", "Too many arguments")
                .replaceFirst("\\.?$", ".");
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            message += hint(unmatched, invocation).map(hint -> " " + hint).orElse("");
        }
        return new InputException(invocation.withoutSecrets(message) + " See '" + invocation.name() + " --help'.");
    }

    private static Optional<String> hint(UnmatchedArgumentException wrong, Invocation invocation) {
        List<String> near = wrong.getSuggestions();
        return FlashromHabits.advice(wrong.getUnmatched())
                .filter(advice -> invocation.name().startsWith("spibench flash "))
                .or(() -> near.isEmpty()
                        ? Optional.empty()
                        : Optional.of("Did you mean " + String.join(" or ", near) + "?"));
    }
}
