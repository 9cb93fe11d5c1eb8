package spibench.tools.cli.station;

import java.util.Optional;
import java.util.function.Function;
import spibench.devices.bench.Judge;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.TerminalJudge;

/** Asks at the terminal about the patterns of every socket, one question at a time. */
final class KeyboardJudges implements Function<String, Judge> {
    private final Terminal terminal;
    private final Object keyboard = new Object();

    KeyboardJudges(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Judge apply(String socket) {
        Judge person = new TerminalJudge(terminal, () -> "Socket " + socket + ". ");
        return question -> {
            synchronized (keyboard) {
                return terminal.cancelled() ? Optional.empty() : person.judge(question);
            }
        };
    }
}
