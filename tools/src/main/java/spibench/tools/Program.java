package spibench.tools;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import spibench.core.InputException;
import spibench.core.SpibenchException;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

/** Runs one command line: parses it, calls the command, and prints the outcome. */
public final class Program {
    private Program() {}

    /** Returns the exit code. */
    public static int run(List<String> words, Terminal terminal) {
        Output output = new Output(terminal, words.contains("--json"));
        try {
            Optional<Action> plain = PlainParser.parse(words);
            return output.show(
                    plain.isPresent() ? plain.get().execute(terminal) : execute(Invocation.of(words), terminal));
        } catch (SpibenchException failure) {
            return output.fail(failure);
        } catch (OutOfMemoryError exhausted) {
            return output.fail(new InputException("Out of memory. Give Java more, as in SPIBENCH_JAVA_OPTS=-Xmx1g."));
        } catch (RuntimeException bug) {
            return output.crash(bug);
        }
    }

    /** Every command, for help and shell completion. */
    public static CommandLine commandTree() {
        return new CommandLine(RootCommand.class);
    }

    private static Report execute(Invocation invocation, Terminal terminal) {
        if (!Action.class.isAssignableFrom(invocation.command())) {
            return describeGroup(ArgumentParser.forHelp(invocation), invocation);
        }
        CommandLine parser = ArgumentParser.parse(invocation);
        if (parser.isUsageHelpRequested()) {
            return new Help(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
        }
        ArgumentParser.warnOfBareHex(parser, terminal);
        return parser.<Action>getCommand().execute(terminal);
    }

    private static Report describeGroup(CommandLine parser, Invocation invocation) {
        List<String> arguments = invocation.arguments();
        if (arguments.contains("--version") || arguments.contains("-V")) {
            return new Help(new RootCommand.Version().getVersion()[0] + "\n");
        }
        if (arguments.isEmpty()
                || arguments.get(0).equals("help")
                || arguments.contains("--help")
                || arguments.contains("-h")) {
            Help help = new Help(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return arguments.isEmpty() ? new Failed(help, new InputException("Name a command.")) : help;
        }
        throw new InputException("'" + invocation.name() + " " + invocation.withoutSecrets(String.join(" ", arguments))
                + "' names no command. "
                + FlashromHabits.advice(arguments).orElseGet(() -> commandHint(parser, arguments)));
    }

    /** For a command that was given without its group, its full names; then the commands to choose from. */
    private static String commandHint(CommandLine parser, List<String> arguments) {
        List<String> meant = arguments.stream()
                .flatMap(word -> parser.getSubcommands().values().stream()
                        .filter(group -> group.getSubcommands().containsKey(word))
                        .map(group -> "'" + group.getCommandName() + " " + word + "'"))
                .toList();
        return (meant.isEmpty() ? "" : "Did you mean " + String.join(" or ", meant) + "? ") + "Choose from: "
                + String.join(", ", parser.getSubcommands().keySet()) + ".";
    }

    private record Help(String text) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.print(text);
        }
    }
}
