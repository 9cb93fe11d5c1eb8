package spibench.tools.cli.bench;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Verdict;
import spibench.tools.cli.Terminal;

/** Asks the operator about each pattern. Enter alone is no answer, so a held key passes nothing. */
public final class TerminalJudge implements Judge {
    private static final Duration CANCEL_POLL = Duration.ofMillis(50);

    private final Terminal terminal;
    private final Supplier<String> drawing;

    public TerminalJudge(Terminal terminal, Supplier<String> drawing) {
        this.terminal = terminal;
        this.drawing = drawing;
    }

    @Override
    public Optional<Finding> judge(Question question) {
        String heading = "%nStep %d of %d, %s: %s%n%s"
                .formatted(question.number(), question.total(), question.step(), question.expectation(), drawing.get());
        while (true) {
            String answer = ask(heading + "Is that what you see? [y]es, [n]o, [s]kip, [q]uit: ")
                    .orElse("quit");
            switch (answer.toLowerCase(Locale.ROOT)) {
                case "y", "yes" -> {
                    return Optional.of(Finding.pass(""));
                }
                case "n", "no" -> {
                    return Optional.of(
                            Finding.fail(ask("What is wrong? (optional) ").orElse("")));
                }
                case "s", "skip" -> {
                    return Optional.of(new Finding(Verdict.NOT_JUDGED, "The operator gave no verdict."));
                }
                case "q", "quit" -> {
                    return Optional.empty();
                }
                default -> heading = "";
            }
        }
    }

    /** Empty at the end of input or after Ctrl-C. A read cannot be interrupted, so it has a thread of its own. */
    private Optional<String> ask(String prompt) {
        FutureTask<Optional<String>> line = new FutureTask<>(() -> terminal.ask(prompt));
        Thread reader = new Thread(line, "operator");
        reader.setDaemon(true);
        reader.start();
        try {
            while (!line.isDone() && !terminal.cancelled()) {
                reader.join(CANCEL_POLL.toMillis());
            }
            Optional<String> answer = line.isDone() ? line.get() : Optional.empty();
            if (answer.isEmpty()) {
                terminal.note(System.lineSeparator());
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
