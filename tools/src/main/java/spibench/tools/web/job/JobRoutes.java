package spibench.tools.web.job;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Verdict;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** Watching and cancelling the long job, and answering its questions. */
public final class JobRoutes implements Routes {
    private final Jobs jobs;
    private final Questions questions;

    private record Latest(Job.@Nullable Status job) {}

    public JobRoutes(Jobs jobs, Questions questions) {
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/job", this::status);
        routes.get(
                "/api/job/{id}",
                context -> Replies.ok(
                        context, new Latest(jobs.withId(context.pathParam("id")).status())));
        routes.post("/api/job/cancel", this::cancel);
        routes.post("/api/job/answer", this::answer);
    }

    private void status(Context context) {
        Replies.ok(context, new Latest(jobs.latest().map(Job::status).orElse(null)));
    }

    private void cancel(Context context) {
        jobs.running(Body.of(context, "job").text("job")).cancel();
        status(context);
    }

    private void answer(Context context) {
        Body body = Body.of(context, "question", "verdict", "detail");
        questions.answer(
                body.text("question"),
                new Finding(
                        body.choice("verdict", Verdict.class),
                        body.optionalText("detail").orElse("")));
        Replies.ok(context);
    }
}
