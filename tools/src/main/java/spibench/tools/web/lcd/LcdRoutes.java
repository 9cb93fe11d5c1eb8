package spibench.tools.web.lcd;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import spibench.bridge.BridgeId;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassDrawing;
import spibench.devices.lcd.LcdModel;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;
import spibench.tools.web.bench.PageJudge;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;
import spibench.tools.web.lcd.LcdPicture.Source;

/** A GN1622's RAM, text through a glass map, the test, and the mapping of unknown glass. */
public final class LcdRoutes implements Routes {
    private final Workbench bench;
    private final Map<String, Glass> glasses;
    private final Jobs jobs;
    private final Questions questions;

    /** What was last sent through each bridge, for modules that have no RD# and so cannot be read. */
    private final Map<BridgeId, Set<Dot>> sent = new ConcurrentHashMap<>();

    private record Model(LcdModel name, int segs) {}

    private record CellKind(int segments, GlassDrawing drawing) {}

    private record Offer(List<Model> models, Set<String> glasses, List<CellKind> cells) {}

    private record Drawn(String name, GlassDrawing drawing) {}

    private record Shown(LcdPicture picture) {}

    public LcdRoutes(Workbench bench, Map<String, Glass> glasses, Jobs jobs, Questions questions) {
        this.bench = bench;
        this.glasses = glasses;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("model");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/lcd", this::offer);
        routes.post("/api/lcd/glass", this::draw);
        routes.post("/api/lcd/read", this::read);
        routes.post("/api/lcd/toggle", this::toggle);
        routes.post("/api/lcd/fill", this::fill);
        routes.post("/api/lcd/text", this::text);
        routes.post("/api/lcd/test", this::test);
        routes.post("/api/lcd/map", this::map);
    }

    @SuppressWarnings("deprecation") // the blank cells are for this page alone
    private void offer(Context context) {
        List<Model> models = Stream.of(LcdModel.values())
                .map(model -> new Model(model, model.segs()))
                .toList();
        List<CellKind> cells = GlassDrawing.blankCells().entrySet().stream()
                .map(cell -> new CellKind(cell.getKey(), cell.getValue()))
                .toList();
        Replies.ok(context, new Offer(models, glasses.keySet(), cells));
    }

    private void draw(Context context) {
        Glass glass = requiredGlass(Body.of(context, "glass", "map"));
        Replies.ok(context, new Drawn(glass.name(), glass.drawing()));
    }

    private void read(Context context) {
        answer(
                context,
                session -> new Shown(LcdPicture.of(session, session.chip().readDots(), Source.READ)));
    }

    private void toggle(Context context) {
        Body body = Body.of(context, "seg", "com");
        Dot dot = new Dot(body.number("seg"), body.number("com"));
        answer(context, session -> {
            Set<Dot> dots = new HashSet<>(
                    session.chip().canRead()
                            ? session.chip().readDots()
                            : sent.getOrDefault(bridgeOf(session), Set.of()));
            if (!dots.remove(dot)) {
                dots.add(dot);
            }
            return new Shown(show(session, dots));
        });
    }

    private void fill(Context context) {
        boolean on = Body.of(context, "on").flag("on");
        answer(
                context,
                session -> new Shown(show(
                        session, on ? Set.copyOf(Dot.all(session.chip().model().segs())) : Set.of())));
    }

    private void text(Context context) {
        Body body = Body.of(context, "glass", "map", "text");
        Set<Dot> dots = requiredGlass(body).text(body.text("text"));
        answer(context, session -> new Shown(show(session, dots)));
    }

    private void test(Context context) {
        Optional<Glass> glass = glass(Body.of(context, "glass", "map"));
        Function<Monitor, LcdSession> module = lcd(context, glass);
        jobs.start(context, Job.Kind.LCD_TEST, job -> {
            try (LcdSession session = module.apply(job)) {
                sent.remove(bridgeOf(session));
                new PageJudge(job, questions, question -> LcdPicture.simulated(session)).run(session.test());
            }
        });
    }

    private void map(Context context) {
        MappingStep step = new MappingStep(Body.of(context, "draft", "action", "element"), model(context));
        answer(context, session -> step.outcome(show(session, step.dotsToShow())));
    }

    private LcdPicture show(LcdSession session, Set<Dot> dots) {
        session.chip().show(dots);
        sent.put(bridgeOf(session), dots);
        return LcdPicture.of(session, dots, Source.SENT);
    }

    private void answer(Context context, Function<LcdSession, ?> work) {
        Function<Monitor, LcdSession> module = lcd(context, Optional.empty());
        jobs.answer(context, job -> {
            try (LcdSession session = module.apply(job)) {
                return work.apply(session);
            }
        });
    }

    /** One of the server's maps by its name, or the text of a map. Never a path. */
    private Optional<Glass> glass(Body body) {
        return body.optionalText("map")
                .map(toml -> Glass.parse(toml, "glass"))
                .or(() -> body.optionalText("glass").map(this::offered));
    }

    private Glass requiredGlass(Body body) {
        return glass(body)
                .orElseThrow(() ->
                        new InputException(Message.of("This needs a glass map. Choose one, or map the glass first.")));
    }

    private Glass offered(String name) {
        return Optional.ofNullable(glasses.get(name))
                .orElseThrow(() -> new InputException(Message.of(
                        "Unknown glass '{name}'. Choose from: {choices}.", name, String.join(", ", glasses.keySet()))));
    }

    /** The way to the request's LCD, with the timing that is safe at any supply. */
    private Function<Monitor, LcdSession> lcd(Context context, Optional<Glass> glass) {
        Target target = bench.target(context);
        LcdSetup setup = new LcdSetup(model(context), glass, false, bench.clock());
        return monitor -> setup.open(target, monitor);
    }

    private static LcdModel model(Context context) {
        return Query.of(context).value("model").map(LcdModel::named).orElse(LcdModel.GN1622);
    }

    private static BridgeId bridgeOf(LcdSession session) {
        return session.connection().bridge().id();
    }
}
