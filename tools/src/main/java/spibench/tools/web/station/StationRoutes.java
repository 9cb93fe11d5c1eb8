package spibench.tools.web.station;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.bench.Judge;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.SocketView;
import spibench.station.StationSettings;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.Recipe;
import spibench.station.records.Filter;
import spibench.station.records.Records;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.tools.usecase.station.ProductionLine;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Problem;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;

/** The production line. It runs as a job in the server, and goes on whether or not a page watches. */
public final class StationRoutes implements Routes {

    private final Optional<Production> production;
    private final Jobs jobs;
    private final Questions questions;
    private final Map<String, Questions.Asked> askedAt = new ConcurrentHashMap<>();

    /** {@code display} is lcd or vfd for a recipe that tests one. */
    private record Named(String name, String part, @Nullable String display) {
        static Named of(Recipe recipe) {
            String display =
                    recipe.job() instanceof DisplayJob test ? (test.lcd().isPresent() ? "lcd" : "vfd") : null;
            return new Named(recipe.name(), recipe.job().part(), display);
        }
    }

    private record Tile(
            String socket,
            String bridge,
            SocketView.State state,
            Monitor.@Nullable Phase phase,
            double progress,
            @Nullable String serial,
            @Nullable String cause,
            String detail,
            MessageData message,
            Totals totals) {
        static Tile of(SocketView view) {
            return new Tile(
                    view.socket(),
                    view.bridge(),
                    view.state(),
                    view.phase(),
                    view.progress(),
                    view.serial(),
                    view.cause(),
                    view.detail(),
                    MessageData.of(view.message()),
                    view.totals());
        }
    }

    private record Status(
            @Nullable Named recipe,
            Snapshot.Stage stage,
            Shift shift,
            long seconds,
            List<Tile> sockets,
            Map<String, Questions.Asked> questions,
            Totals totals,
            @Nullable Double yieldShare,
            List<UnitRecord> recent,
            @Nullable Problem problem) {}

    public StationRoutes(Optional<Production> production, Jobs jobs, Questions questions) {
        this.production = production;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("lot");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/station", context -> Replies.ok(context, status()));
        routes.post("/api/station/start", this::start);
        routes.post("/api/station/stop", this::stop);
        routes.post("/api/station/shift", this::changeShift);
        routes.get("/api/station/units.csv", this::sendCsv);
    }

    private void start(Context context) {
        ProductionLine line = required().line();
        Shift first = shiftIn(Body.of(context, "operator", "lot"));
        jobs.start(context, Job.Kind.STATION, job -> {
            line.changeShift(first);
            Optional<Function<String, Judge>> judges =
                    required().ask() ? Optional.of(socket -> judgeOf(socket, job)) : Optional.empty();
            Snapshot end = line.run(StationSettings.Goal.ENDLESS, judges, event -> {}, station -> {
                if (job.aborted()) {
                    station.abort();
                } else if (job.cancelled()) {
                    station.stop();
                }
            });
            end.failure().ifPresent(failure -> {
                throw failure;
            });
        });
    }

    private Judge judgeOf(String socket, Job job) {
        return question -> {
            try {
                return questions.ask(question, job, asked -> askedAt.put(socket, asked));
            } finally {
                askedAt.remove(socket);
            }
        };
    }

    /** The units in hand are finished, unless they wait for a verdict. */
    private void stop(Context context) {
        latestRun().ifPresent(Job::cancel);
        Replies.ok(context, status());
    }

    private void changeShift(Context context) {
        Shift next = shiftIn(Body.of(context, "operator", "lot"));
        production.ifPresent(known -> known.line().changeShift(next));
        Replies.ok(context, status());
    }

    private void sendCsv(Context context) throws IOException {
        Filter filter = new Filter(
                Optional.empty(), Query.of(context).value("lot"), Optional.empty(), Optional.empty(), Optional.empty());
        Records records = required().line().records(filter);
        try {
            records.writeCsv(Replies.download(context, "units.csv", "text/csv; charset=utf-8")
                    .outputStream());
        } catch (SpibenchException failure) {
            Replies.breakOff(context, failure);
        }
    }

    private Status status() {
        Optional<Job.Status> run = latestRun().map(Job::status);
        Snapshot now = snapshot();
        Snapshot.Stage stage = run.filter(Job.Status::running)
                .map(job -> job.cancelled() || now.stage() == Snapshot.Stage.STOPPING
                        ? Snapshot.Stage.STOPPING
                        : Snapshot.Stage.RUNNING)
                .orElse(Snapshot.Stage.STOPPED);
        return new Status(
                production.map(known -> Named.of(known.line().recipe())).orElse(null),
                stage,
                shift(),
                now.elapsed().toSeconds(),
                now.sockets().stream().map(Tile::of).toList(),
                Map.copyOf(askedAt),
                now.totals(),
                now.totals().yieldShare(),
                now.recent(),
                run.map(Job.Status::problem).orElse(null));
    }

    private Optional<Job> latestRun() {
        return jobs.latest().filter(job -> job.kind() == Job.Kind.STATION);
    }

    private Production required() {
        return production.orElseThrow(() -> new Refusal(
                HttpStatus.CONFLICT,
                FailureCode.NO_RECIPE,
                Message.of("The station has no recipe. Start the server again with one.")));
    }

    /** What the request leaves out stays as it is. */
    private Shift shiftIn(Body body) {
        Shift now = shift();
        return new Shift(
                body.optionalText("operator").orElse(now.operator()),
                body.optionalText("lot").orElse(now.lot()));
    }

    private Snapshot snapshot() {
        return production.map(known -> known.line().snapshot()).orElseGet(() -> Snapshot.beforeStart(shift()));
    }

    private Shift shift() {
        return production.map(known -> known.line().shift()).orElse(new Shift("", ""));
    }
}
