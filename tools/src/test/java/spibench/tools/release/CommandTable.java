package spibench.tools.release;

import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands, with one line for each thing that a user's script can rely on. */
final class CommandTable {
    private final SortedSet<String> lines = new TreeSet<>();

    private CommandTable() {}

    static SortedSet<String> of(CommandLine root) {
        CommandTable table = new CommandTable();
        table.addCommand(root.getCommandName(), root);
        return table.lines;
    }

    private void addCommand(String name, CommandLine command) {
        lines.add(name);
        CommandSpec spec = command.getCommandSpec();
        for (OptionSpec option : spec.options()) {
            for (String spelling : option.names()) {
                addOption(name + " " + spelling, option);
                if (option.negatable()) {
                    lines.add(name + " " + spec.negatableOptionTransformer().makeNegative(spelling, spec));
                }
            }
            addDemand(name, option, option.longestName());
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            String place = "<argument " + (argument.index().min() + 1) + ">";
            addValues(name + " " + place, argument);
            addDemand(name, argument, place);
        }
        command.getSubcommands().forEach((word, subcommand) -> addCommand(name + " " + word, subcommand));
    }

    private void addOption(String start, OptionSpec option) {
        if (option.arity().min() == 0) {
            lines.add(start);
        }
        if (option.arity().max() > 0) {
            addValues(start + " <value>", option);
        }
    }

    private void addValues(String start, ArgSpec argument) {
        lines.add(start);
        if (argument.isMultiValue()) {
            lines.add(start + " ...");
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(choice -> lines.add(
                            start + " = " + choice.toLowerCase(Locale.ROOT).replace('_', '-')));
        }
    }

    private void addDemand(String command, ArgSpec argument, String name) {
        if (argument.required() && argument.group() == null) {
            lines.add(command + Promises.DEMANDS + name);
        }
    }
}
