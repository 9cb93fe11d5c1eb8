package spibench.tools.web.station;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.bench.Judge;
import spibench.station.Event;
import spibench.station.NextSerial;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.SocketView;
import spibench.station.StationSettings;
import spibench.station.StationSettings.Goal;
import spibench.station.StationSettings.Mode;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.Recipe;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.tools.usecase.station.ProductionLine;
import spibench.tools.usecase.station.RecipeSummary;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Problem;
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
    private volatile Run run = new Run(Mode.MAKE, null);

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
            @Nullable Problem problem,
            Run run,
            @Nullable String givenSerial,
            List<Notice> notices) {}

    /** {@code good} is the number of good units after which it stops. */
    private record Run(Mode mode, @Nullable Integer good) {}

    private record Notice(Event.Topic topic, MessageData message) {}

    private record Setup(
            @Nullable Plan recipe,
            List<String> sockets,
            @Nullable String database) {}

    private record Lot(String lot, @Nullable Totals totals) {}

    private record Next(@Nullable String serial) {}

    public StationRoutes(Optional<Production> production, Jobs jobs, Questions questions) {
        this.production = production;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/station", context -> Replies.ok(context, status()));
        routes.post("/api/station/start", this::start);
        routes.post("/api/station/stop", this::stop);
        routes.post("/api/station/shift", this::changeShift);
        routes.post("/api/station/serial", this::giveSerial);
        routes.get("/api/station/setup", this::sendSetup);
        routes.get("/api/station/lot", this::sendLot);
        routes.get("/api/station/next-serial", this::sendNextSerial);
    }

    private void sendSetup(Context context) {
        Replies.ok(
                context,
                production
                        .map(Production::line)
                        .map(line -> new Setup(
                                Plan.of(RecipeSummary.of(line.recipe())),
                                line.socketNames(),
                                line.database().toString()))
                        .orElse(new Setup(null, List.of(), null)));
    }

    /** It is not part of the status, which must come at once even while the database is away. */
    private void sendLot(Context context) {
        ProductionLine line = required().line();
        Replies.ok(context, new Lot(line.shift().lot(), line.lotTotals().orElse(null)));
    }

    private void sendNextSerial(Context context) {
        ProductionLine line = required().line();
        Replies.ok(
                context, new Next(NextSerial.of(line.recipe(), line.database()).orElse(null)));
    }

    private void start(Context context) {
        ProductionLine line = required().line();
        Body body = Body.of(context, "operator", "lot", "mode", "good");
        Shift first = shiftIn(body);
        first.checkFor(line.recipe());
        Run asked = new Run(
                body.has("mode") ? body.choice("mode", Mode.class) : Mode.MAKE,
                body.has("good") ? body.number("good") : null);
        Goal goal = asked.good() == null ? Goal.ENDLESS : Goal.goodUnits(asked.good());
        jobs.start(context, Job.Kind.STATION, job -> {
            run = asked;
            line.changeShift(first);
            Optional<Function<String, Judge>> judges =
                    required().ask() ? Optional.of(socket -> judgeOf(socket, job)) : Optional.empty();
            Snapshot end = line.run(
                    goal, new StationSettings.Options(asked.mode(), Optional.empty()), judges, event -> {}, station -> {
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

    private void giveSerial(Context context) {
        required().line().giveSerial(Body.of(context, "serial").text("serial"));
        Replies.ok(context, status());
    }

    private Status status() {
        Optional<Job.Status> latest = latestRun().map(Job::status);
        Snapshot now = snapshot();
        Snapshot.Stage stage =
                latest.filter(Job.Status::running).map(job -> stageOf(job, now)).orElse(Snapshot.Stage.STOPPED);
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
                latest.map(Job.Status::problem).orElse(null),
                run,
                now.givenSerial().orElse(null),
                production.stream()
                        .flatMap(known -> known.line().notices().stream())
                        .map(notice -> new Notice(notice.topic(), MessageData.of(notice.message())))
                        .toList());
    }

    /** While a job is starting, the snapshot is still that of a stopped line. */
    private static Snapshot.Stage stageOf(Job.Status job, Snapshot now) {
        if (job.cancelled()) {
            return Snapshot.Stage.STOPPING;
        }
        return now.stage() == Snapshot.Stage.STOPPED ? Snapshot.Stage.RUNNING : now.stage();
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
