package spibench.tools.web.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.tools.usecase.bench.StepRow;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Questions;

/** Runs a bench test with the page as its judge, and keeps the job's result up to date as it goes. */
public final class PageJudge implements Judge {
    private final Job job;
    private final Questions questions;
    private final Function<Question, Optional<?>> picture;
    private final List<StepRow> steps = new ArrayList<>();

    /** {@code picture} is what the display shows for the question, and {@code verdict} comes at the end. */
    private record Sheet(
            Questions.@Nullable Asked question,
            @Nullable Object picture,
            List<StepRow> steps,
            @Nullable Verdict verdict) {}

    public PageJudge(Job job, Questions questions, Function<Question, Optional<?>> picture) {
        this.job = job;
        this.questions = questions;
        this.picture = picture;
    }

    public TestResult run(BenchTest test) {
        TestResult result = test.run(this, job);
        job.publish(new Sheet(null, null, List.copyOf(steps), result.verdict()));
        return result;
    }

    @Override
    public Optional<Finding> judge(Question question) {
        return questions.ask(
                question,
                job,
                asked -> job.publish(new Sheet(asked, picture.apply(question).orElse(null), List.copyOf(steps), null)));
    }

    @Override
    public void finished(StepResult result) {
        steps.add(StepRow.of(result, Message::toString));
        job.publish(new Sheet(null, null, List.copyOf(steps), null));
    }
}
