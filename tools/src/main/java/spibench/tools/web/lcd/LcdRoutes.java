package spibench.tools.web.lcd;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.lcd.Alignment;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassDrawing;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.LcdModel;
import spibench.tools.usecase.bench.StepChoice;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.info.DisplayWiring;
import spibench.tools.usecase.lcd.LcdChoice;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;
import spibench.tools.web.bench.PageJudge;
import spibench.tools.web.connect.HelpRoutes;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.http.WarningLog;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;
import spibench.tools.web.lcd.LcdPicture.Source;

/** An LCD driver's RAM, text through a glass map, the test, and the mapping of unknown glass. */
public final class LcdRoutes implements Routes {
    /** A map travels as text in later requests, which are limited to twice this. */
    private static final int LARGEST_MAP = 32 * Numbers.KIB;

    private final Workbench bench;
    private final Map<String, Glass> glasses;
    private final Jobs jobs;
    private final Questions questions;

    /** What was last sent through each bridge, for modules that have no RD# and so cannot be read. */
    private final Map<BridgeId, Set<Dot>> sent = new ConcurrentHashMap<>();

    private record Model(LcdModel name, int segs, int coms, boolean needsBias) {}

    private record CellKind(int segments, GlassDrawing drawing) {}

    private record Offer(List<Model> models, Set<String> glasses, List<CellKind> cells) {}

    private record Loaded(String name, String map) {}

    private record Steps(List<StepChoice.Series> steps) {}

    private record Shown(LcdPicture picture) {}

    public LcdRoutes(Workbench bench, Map<String, Glass> glasses, Jobs jobs, Questions questions) {
        this.bench = bench;
        this.glasses = glasses;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("model", "bias", "coms", "name");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/lcd", this::offer);
        routes.post("/api/lcd/load", this::load);
        routes.post("/api/lcd/glass", this::draw);
        routes.post("/api/lcd/steps", this::steps);
        routes.post("/api/lcd/wiring", this::wiring);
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
                .map(model -> new Model(model, model.segs(), model.coms(), model.needsBias()))
                .toList();
        List<CellKind> cells = GlassDrawing.blankCells().entrySet().stream()
                .map(cell -> new CellKind(cell.getKey(), cell.getValue()))
                .toList();
        Replies.ok(context, new Offer(models, glasses.keySet(), cells));
    }

    /** Checks an uploaded map, and gives its text back for the page to keep. */
    private void load(Context context) {
        String name = Query.of(context).value("name").orElse("glass");
        String map = TextFiles.decodeSettings(Body.bytes(context, LARGEST_MAP), name);
        Replies.ok(context, new Loaded(Glass.parse(map, name).name(), map));
    }

    private void draw(Context context) {
        Replies.ok(
                context,
                GlassFacts.of(setup(context, Body.of(context, "glass", "map")).requiredGlass()));
    }

    private void steps(Context context) {
        Replies.ok(
                context,
                new Steps(StepChoice.offer(
                        setup(context, Body.of(context, "glass", "map")).plannedTest())));
    }

    private void wiring(Context context) {
        Glass glass = setup(context, Body.of(context, "glass", "map")).requiredGlass();
        HelpRoutes.reply(context, bench, DisplayWiring.of(glass), new WarningLog());
    }

    private void read(Context context) {
        answer(
                context,
                setup(context, Body.of(context, "glass", "map")),
                session -> new Shown(LcdPicture.of(session, session.chip().readDots(), Source.READ)));
    }

    private void toggle(Context context) {
        Body body = Body.of(context, "seg", "com", "glass", "map");
        Dot dot = new Dot(body.number("seg"), body.number("com"));
        LcdSetup setup = setup(context, body);
        answer(context, setup, session -> {
            Set<Dot> dots = new HashSet<>(
                    session.readIfPossible().orElseGet(() -> sent.getOrDefault(bridgeOf(session), Set.of())));
            dots.retainAll(Set.copyOf(setup.model().dots()));
            if (!dots.remove(dot)) {
                dots.add(dot);
            }
            return new Shown(show(session, dots));
        });
    }

    private void fill(Context context) {
        Body body = Body.of(context, "on", "glass", "map");
        LcdSetup setup = setup(context, body);
        Set<Dot> dots = body.flag("on") ? Set.copyOf(setup.module().dots()) : Set.of();
        answer(context, setup, session -> new Shown(show(session, dots)));
    }

    /** Each of {@code fields} is a name, an equals sign and a text. */
    private void text(Context context) {
        Body body = Body.of(context, "glass", "map", "text", "align", "fields", "icons");
        LcdSetup setup = setup(context, body);
        Map<String, String> fields = new LinkedHashMap<>();
        body.texts("fields").stream()
                .map(field -> field.split("=", 2))
                .forEach(sides -> fields.put(sides[0], sides.length > 1 ? sides[1] : ""));
        Set<Dot> dots = fields.isEmpty()
                ? setup.text(
                        body.text("text"),
                        body.has("align") ? body.choice("align", Alignment.class) : Alignment.LEFT,
                        body.texts("icons"))
                : setup.text(fields, body.texts("icons"));
        answer(context, setup, session -> new Shown(show(session, dots)));
    }

    private void test(Context context) {
        Body body = Body.of(context, "glass", "map", "steps", "full");
        LcdSetup setup = setup(context, body);
        StepChoice steps = PageJudge.choice(body);
        steps.from(setup.plannedTest()); // refuses an unknown step before the job starts
        String subject =
                setup.model() + setup.glass().map(glass -> ", " + glass.name()).orElse("");
        Target target = bench.target(context);
        jobs.start(context, Job.Kind.LCD_TEST, job -> {
            setup.warnIfBiasIsGuessed(job);
            try (LcdSession session = setup.open(target, job)) {
                sent.remove(bridgeOf(session));
                new PageJudge(job, questions, subject, picture -> sentInTest(session, (GlassPattern) picture))
                        .run(steps.from(session.test()));
            }
        });
    }

    private void map(Context context) {
        MappingStep step = new MappingStep(Body.of(context, "draft", "action", "element"), choice(context));
        answer(
                context,
                new LcdSetup(step.module(), Optional.empty(), false, bench.clock()),
                session -> step.outcome(show(session, step.dotsToShow())));
    }

    private LcdPicture show(LcdSession session, Set<Dot> dots) {
        session.chip().show(dots);
        sent.put(bridgeOf(session), dots);
        return LcdPicture.of(session, dots, Source.SENT);
    }

    private LcdPicture sentInTest(LcdSession session, GlassPattern pattern) {
        sent.put(bridgeOf(session), pattern.dark());
        return LcdPicture.of(session, pattern);
    }

    private void answer(Context context, LcdSetup setup, Function<LcdSession, ?> work) {
        Target target = bench.target(context);
        jobs.answer(context, job -> {
            try (LcdSession session = setup.open(target, job)) {
                return work.apply(session);
            }
        });
    }

    /** The request's module, with the timing that is safe at any supply. */
    private LcdSetup setup(Context context, Body body) {
        Optional<Glass> glass = glass(body);
        return new LcdSetup(choice(context).moduleOf(glass), glass, false, bench.clock());
    }

    /** One of the server's maps by its name, or the text of a map. Never a path. */
    private Optional<Glass> glass(Body body) {
        return body.optionalText("map")
                .map(toml -> Glass.parse(toml, "glass"))
                .or(() -> body.optionalText("glass").map(this::offered));
    }

    private Glass offered(String name) {
        return Optional.ofNullable(glasses.get(name))
                .orElseThrow(() -> new InputException(Message.of("Unknown glass '{name}'.", name)
                        .then("Choose from: {choices}.", String.join(", ", glasses.keySet()))));
    }

    private static LcdChoice choice(Context context) {
        Query query = Query.of(context);
        return new LcdChoice(
                query.value("model").map(LcdModel::named),
                query.value("bias"),
                query.value("coms").map(Numbers::parseInt));
    }

    private static BridgeId bridgeOf(LcdSession session) {
        return session.connection().bridge().id();
    }
}
