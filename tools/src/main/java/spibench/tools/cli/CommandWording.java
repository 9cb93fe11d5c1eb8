package spibench.tools.cli;

import spibench.core.Message;
import spibench.tools.wording.Wording;

/** Messages as the command line words them: a cure names the option or the command. It is read at its first use. */
public final class CommandWording {
    private static final Wording WORDING = Wording.read("cli/wording");

    private CommandWording() {}

    public static String of(Message message) {
        return WORDING.word(message);
    }
}
