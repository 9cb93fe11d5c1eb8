package spibench.tools.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Verdict;

/** Watching, cancelling and answering the long job. */
final class JobRoutes {
    private final Jobs jobs;
    private volatile @Nullable PageJudge judge;

    private record Latest(Job.@Nullable Status job) {}

    JobRoutes(Jobs jobs) {
        this.jobs = jobs;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/api/job", this::status);
        routes.post("/api/job/{id}/cancel", this::cancel);
        routes.post("/api/job/{id}/answer", this::answer);
    }

    /** Runs a test on the job's thread, with the page as its judge. */
    void runTest(Job job, BenchTest test, Function<Judge.Question, Optional<?>> picture) {
        PageJudge next = new PageJudge(job, picture);
        judge = next;
        next.run(test);
    }

    private void status(Context context) {
        Replies.ok(context, new Latest(jobs.latest().map(Job::status).orElse(null)));
    }

    private void cancel(Context context) {
        jobs.running(context.pathParam("id")).cancel();
        status(context);
    }

    private void answer(Context context) {
        Body body = Body.of(context, "step", "verdict", "detail");
        Finding finding = new Finding(
                body.choice("verdict", Verdict.class),
                body.optionalText("detail").orElse(""));
        if (finding.verdict() == Verdict.SKIPPED) {
            // A test whose patterns were all skipped could pass unseen.
            throw new InputException("Give the verdict as pass, fail or not-judged.");
        }
        PageJudge current = judge;
        if (current == null) {
            throw Refusal.stale("No test is running.");
        }

        current.answer(context.pathParam("id"), body.number("step"), finding);
        status(context);
    }
}
