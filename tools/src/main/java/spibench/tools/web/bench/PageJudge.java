package spibench.tools.web.bench;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Picture;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;
import spibench.tools.usecase.bench.JunitXml;
import spibench.tools.usecase.bench.StepChoice;
import spibench.tools.usecase.bench.StepRow;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Questions;

/** Runs a bench test with the page as its judge, and keeps the job's result up to date as it goes. */
public final class PageJudge implements Judge {
    private final Job job;
    private final Questions questions;
    private final String subject;
    private final Function<Picture, ?> display;
    private final List<StepResult> steps = new ArrayList<>();

    /** A step, with its words for the page to translate. */
    private record Row(
            String name,
            String expectation,
            Verdict verdict,
            String detail,
            double seconds,
            MessageData expected,
            MessageData message) {
        static Row of(StepResult step) {
            StepRow row = StepRow.of(step, Message::toString);
            return new Row(
                    row.name(),
                    row.expectation(),
                    row.verdict(),
                    row.detail(),
                    row.seconds(),
                    MessageData.of(step.expected()),
                    MessageData.of(step.message()));
        }
    }

    /** What is known only at the end. {@code junit} is the text of a JUnit XML file. */
    private record Report(
            Instant time, boolean stopped, @Nullable MessageData diagnosis, String junit) {}

    /** {@code picture} is what the display shows for the question. {@code verdict} and {@code report} come at the end. */
    private record Sheet(
            String subject,
            Questions.@Nullable Asked question,
            @Nullable Object picture,
            List<Row> steps,
            @Nullable Verdict verdict,
            @Nullable Report report) {}

    /**
     * A judge for one test.
     *
     * @param subject the model, and the glass if it has a map
     * @param display gives the page's picture of the display, once a pattern has been sent
     */
    public PageJudge(Job job, Questions questions, String subject, Function<Picture, ?> display) {
        this.job = job;
        this.questions = questions;
        this.subject = subject;
        this.display = display;
    }

    /** The steps that a request's {@code steps} and {@code full} ask for. */
    public static StepChoice choice(Body body) {
        return new StepChoice(body.texts("steps"), body.flag("full"));
    }

    public TestResult run(BenchTest test) {
        TestResult result = test.run(this, job);
        Report report = new Report(
                Instant.now(),
                result.stopped(),
                result.diagnosis().map(MessageData::of).orElse(null),
                JunitXml.of(result));
        job.publish(new Sheet(subject, null, null, rows(), result.verdict(), report));
        return result;
    }

    @Override
    public Optional<Finding> judge(Question question) {
        Object shown = question.picture().map(display).orElse(null);
        return questions.ask(question, job, asked -> job.publish(new Sheet(subject, asked, shown, rows(), null, null)));
    }

    @Override
    public void finished(StepResult result) {
        steps.add(result);
        job.publish(new Sheet(subject, null, null, rows(), null, null));
    }

    private List<Row> rows() {
        return steps.stream().map(Row::of).toList();
    }
}
