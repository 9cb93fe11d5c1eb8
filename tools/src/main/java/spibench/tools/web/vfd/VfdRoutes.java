package spibench.tools.web.vfd;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.devices.vfd.VfdModel;
import spibench.tools.usecase.bench.StepChoice;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.vfd.TubeShapes;
import spibench.tools.usecase.vfd.TubeView;
import spibench.tools.usecase.vfd.VfdSession;
import spibench.tools.usecase.vfd.VfdSetup;
import spibench.tools.web.bench.PageJudge;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;

/** A tube's text, icons, dimming and custom glyphs, and its test. */
public final class VfdRoutes implements Routes {
    private static final Shown UNKNOWN = new Shown(null, "", List.of(), Vfd.USUAL_BRIGHTNESS, null);

    private final Workbench bench;
    private final Jobs jobs;
    private final Questions questions;

    /** What was last shown through each bridge, so that a page that is opened later goes on from there. */
    private final Map<String, Shown> shown = new ConcurrentHashMap<>();

    private record Shown(
            @Nullable String model,
            String text,
            List<String> icons,
            int dim,
            @Nullable VfdPicture picture) {}

    private record Glyphs(Map<Integer, String> glyphs) {
        static Glyphs of(GlyphSlots slots) {
            return new Glyphs(slots.glyphs().entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, slot -> slot.getValue().toString())));
        }
    }

    private record Offer(
            List<String> models,
            String model,
            TubeShapes face,
            int brightest,
            List<StepChoice.Series> steps,
            Shown shown) {}

    public VfdRoutes(Workbench bench, Jobs jobs, Questions questions) {
        this.bench = bench;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("model");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/vfd", this::offer);
        routes.post("/api/vfd/show", this::show);
        routes.post("/api/vfd/glyph", this::storeGlyph);
        routes.post("/api/vfd/test", this::test);
    }

    private void offer(Context context) {
        Target target = Query.of(context).value("bridge").isPresent() ? bench.target(context) : bench.anyTarget();
        VfdSetup setup = new VfdSetup(model(context), target, bench.clock());
        String model = setup.model().toString();
        Shown last = Optional.ofNullable(shown.get(bridgeOf(target)))
                .filter(known -> model.equals(known.model()))
                .orElse(UNKNOWN);
        Replies.ok(
                context,
                new Offer(
                        Stream.of(VfdModel.values()).map(VfdModel::toString).toList(),
                        model,
                        TubeShapes.of(setup.model()),
                        Vfd.BRIGHTEST,
                        StepChoice.offer(setup.plannedTest()),
                        last),
                Glyphs.of(setup.glyphs().load()));
    }

    private void show(Context context) {
        Body body = Body.of(context, "text", "icons", "dim");
        String text = body.optionalText("text").orElse("");
        List<String> icons = body.texts("icons");
        int dim = body.has("dim") ? Vfd.checkDimming(body.number("dim")) : Vfd.USUAL_BRIGHTNESS;
        VfdSetup setup = setup(context);
        jobs.answer(context, job -> {
            VfdFrame frame = setup.text(text, icons).frame();
            try (VfdSession session = setup.open(job)) {
                session.init(frame, dim);
                Shown now = new Shown(
                        setup.model().toString(),
                        text,
                        frame.icons().stream().map(Icon::id).toList(),
                        dim,
                        VfdPicture.of(session, TubeView.of(frame, dim)));
                shown.put(bridgeOf(setup.target()), now);
                return now;
            }
        });
    }

    /** Without a pattern, the slot is freed. */
    private void storeGlyph(Context context) {
        Body body = Body.of(context, "slot", "pattern");
        int slot = body.number("slot");
        Optional<Dots> pattern = body.optionalText("pattern").map(Dots::parse);
        VfdSetup setup = setup(context);
        jobs.answer(context, job -> {
            if (pattern.isEmpty()) {
                return Glyphs.of(setup.glyphs().forget(List.of(slot)));
            }
            try (VfdSession session = setup.open(job)) {
                return Glyphs.of(session.storeGlyph(slot, pattern.get()));
            }
        });
    }

    private void test(Context context) {
        VfdSetup setup = setup(context);
        StepChoice steps = PageJudge.choice(Body.of(context, "steps", "full"));
        steps.from(setup.plannedTest()); // refuses an unknown step before the job starts
        jobs.start(context, Job.Kind.VFD_TEST, job -> {
            try (VfdSession session = setup.open(job)) {
                shown.remove(bridgeOf(setup.target()));
                PageJudge judge = new PageJudge(
                        job,
                        questions,
                        setup.model().toString(),
                        pattern -> VfdPicture.of(session, TubeView.of((TestPattern) pattern)));
                session.test(test -> judge.run(steps.from(test)));
            }
        });
    }

    private VfdSetup setup(Context context) {
        return new VfdSetup(model(context), bench.target(context), bench.clock());
    }

    private static VfdModel model(Context context) {
        return Query.of(context).value("model").map(VfdModel::named).orElse(VfdModel.FUTABA_13_ST_84GINK);
    }

    /** A request that names no bridge means the only one that is plugged in. */
    private String bridgeOf(Target target) {
        return target.programmer()
                .or(() -> bench.bridges().stream().findFirst())
                .orElse("");
    }
}
