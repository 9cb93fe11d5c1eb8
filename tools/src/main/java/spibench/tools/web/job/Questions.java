package spibench.tools.web.job;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Picture;
import spibench.devices.bench.Verdict;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Refusal;

/** The patterns that wait for a verdict. Each has an ID that takes one answer, so a late click judges nothing unseen. */
public final class Questions {
    /** A test that everyone has walked away from must not hold the bridge for ever. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Duration CANCEL_POLL = Duration.ofMillis(50);

    private final Map<String, Waiting> waiting = new ConcurrentHashMap<>();

    /** A question as a page sees it. */
    public record Asked(
            String id,
            String step,
            String expectation,
            MessageData expected,
            int number,
            int total,
            boolean locating) {}

    private record Waiting(Judge.Question question, BlockingQueue<Finding> answers) {}

    /** Waits for the answer; empty if none comes. {@code post} puts the question where pages find it. */
    public Optional<Finding> ask(Judge.Question question, Monitor monitor, Consumer<Asked> post) {
        String id = UUID.randomUUID().toString();
        BlockingQueue<Finding> answers = new ArrayBlockingQueue<>(1);
        waiting.put(id, new Waiting(question, answers));
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            post.accept(new Asked(
                    id,
                    question.step(),
                    question.expectation(),
                    MessageData.of(question.expected()),
                    question.number(),
                    question.total(),
                    question.locating()));
            Finding answer = null;
            while (answer == null && !monitor.cancelled() && deadline - System.nanoTime() > 0) {
                answer = answers.poll(CANCEL_POLL.toMillis(), TimeUnit.MILLISECONDS);
            }
            return Optional.ofNullable(answer);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            waiting.remove(id);
        }
    }

    /** What a good display shows for a question that is still waiting. */
    public Picture picture(String id) {
        return Optional.ofNullable(waiting.get(id))
                .flatMap(open -> open.question().picture())
                .orElseThrow(Questions::gone);
    }

    void answer(String id, Finding finding) {
        if (finding.verdict() == Verdict.SKIPPED) {
            // A test whose patterns were all skipped could pass unseen.
            throw new InputException(Message.of("Give the verdict as pass, fail or not-judged."));
        }
        Waiting open = Optional.ofNullable(waiting.remove(id)).orElseThrow(Questions::gone);
        boolean silent =
                finding.verdict() == Verdict.NOT_JUDGED && finding.detail().isEmpty();
        open.answers()
                .add(silent ? new Finding(Verdict.NOT_JUDGED, Message.of("The operator gave no verdict.")) : finding);
    }

    private static Refusal gone() {
        return Refusal.stale(Message.of("That question has been answered or withdrawn."));
    }
}
