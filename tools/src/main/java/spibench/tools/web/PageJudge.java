package spibench.tools.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.tools.bench.TestReport;

/** Puts a test's questions into its job's result, and waits for a page to answer each. */
final class PageJudge implements Judge {
    /** A test that everyone has walked away from must not hold the bridge for ever. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final Duration CANCEL_POLL = Duration.ofMillis(50);

    private final Job job;
    private final Function<Question, Optional<?>> picture;
    private final BlockingQueue<Finding> answers = new ArrayBlockingQueue<>(1);
    private final List<TestReport.Row> steps = new ArrayList<>();
    private @Nullable Question open;

    /** {@code picture} is what the display shows for the question, and {@code verdict} comes at the end. */
    private record Sheet(
            @Nullable Question question,
            @Nullable Object picture,
            List<TestReport.Row> steps,
            @Nullable Verdict verdict) {}

    PageJudge(Job job, Function<Question, Optional<?>> picture) {
        this.job = job;
        this.picture = picture;
    }

    void run(BenchTest test) {
        TestResult result = test.run(this, job);
        job.publish(new Sheet(null, null, TestReport.of(result).steps(), result.verdict()));
    }

    /** An answer counts only for the question that it was given to, so a double click passes no unseen pattern. */
    synchronized void answer(String jobId, int number, Finding finding) {
        if (!job.id().equals(jobId) || open == null || open.number() != number) {
            throw Refusal.stale("Step " + number + " is not waiting for an answer.");
        }
        open = null;
        answers.add(finding);
    }

    @Override
    public Optional<Finding> judge(Question question) {
        Sheet sheet = new Sheet(question, picture.apply(question).orElse(null), List.copyOf(steps), null);
        setOpen(question);
        job.publish(sheet);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            Finding answer = null;
            while (answer == null && !job.cancelled() && deadline - System.nanoTime() > 0) {
                answer = answers.poll(CANCEL_POLL.toMillis(), TimeUnit.MILLISECONDS);
            }
            return Optional.ofNullable(answer);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            setOpen(null);
        }
    }

    @Override
    public void finished(StepResult result) {
        steps.add(TestReport.Row.of(result));
        job.publish(new Sheet(null, null, List.copyOf(steps), null));
    }

    private synchronized void setOpen(@Nullable Question question) {
        open = question;
    }
}
