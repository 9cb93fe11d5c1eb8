package spibench.tools.cli.bench;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import spibench.tools.cli.Terminal;

/** Asks a question that Ctrl-C can end. */
public final class Prompt {
    private static final Duration CANCEL_POLL = Duration.ofMillis(50);

    private Prompt() {}

    /** Empty at the end of input or after Ctrl-C. A read cannot be interrupted, so it has a thread of its own. */
    public static Optional<String> ask(Terminal terminal, String prompt) {
        FutureTask<Optional<String>> line = new FutureTask<>(() -> terminal.ask(prompt));
        Thread reader = new Thread(line, "operator");
        reader.setDaemon(true);
        reader.start();
        try {
            while (!line.isDone() && !terminal.cancelled()) {
                reader.join(CANCEL_POLL.toMillis());
            }
            Optional<String> answer = line.isDone() ? line.get() : Optional.empty();
            if (answer.isEmpty() || !terminal.interactive()) {
                // Nothing has echoed the answer or ended the line.
                terminal.note(answer.orElse("") + "\n");
            }
            return answer.map(String::strip);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
