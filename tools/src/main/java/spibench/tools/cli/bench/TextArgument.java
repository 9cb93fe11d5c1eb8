package spibench.tools.cli.bench;

import java.util.List;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import spibench.core.InputException;

/** The text for a display. It may start with a dash, as a negative number does, yet a mistyped option is not shown. */
public final class TextArgument {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            paramLabel = "TEXT",
            arity = "0..*",
            hideParamSyntax = true,
            description = "The text to show. Put -- before text that could be an option.")
    private List<String> words = List.of();

    /** For the command's {@code modelTransformer}: hands over the words that the parser would call unknown options. */
    public static final class LeadingDash implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            spec.parser().unmatchedOptionsArePositionalParams(true);
            return spec.preprocessor((words, command, none, info) -> {
                moveTextBehindOptions(words, command);
                return false;
            });
        }

        /** The parser would take {@code -cold-} for {@code -c old-}. The next word is the last in the list. */
        private static void moveTextBehindOptions(List<String> words, CommandSpec command) {
            for (int at = words.size() - 1; at > words.indexOf("--"); at--) {
                OptionSpec option = command.optionsMap().get(words.get(at));
                if (option != null) {
                    at -= option.arity().min();
                } else if (words.get(at).matches("-\\p{Alpha}.*-")) {
                    String text = words.remove(at);
                    if (!words.contains("--")) {
                        words.add(0, "--");
                    }
                    words.add(0, text);
                    return;
                }
            }
        }
    }

    public boolean isGiven() {
        return !words.isEmpty();
    }

    public String text() {
        if (!isGiven()) {
            throw new InputException("Give the TEXT to show. See '" + command.qualifiedName() + " --help'.");
        }
        List<String> typed = command.commandLine().getParseResult().originalArgs();
        List<String> beforeEnd = typed.contains("--") ? typed.subList(0, typed.indexOf("--")) : typed;
        for (String word : words) {
            if (word.matches("--[a-z][a-z-]*[a-z](=.*)?") && beforeEnd.contains(word)) {
                throw new InputException("Unknown option: '" + word + "'. See '" + command.name()
                        + " --help', or put -- before it to show it as text.");
            }
        }
        if (words.size() > 1) {
            throw new InputException("There is more than one text: '" + String.join("', '", words)
                    + "'. Put quotes around a text with spaces, and commas between icons.");
        }
        return words.get(0);
    }
}
