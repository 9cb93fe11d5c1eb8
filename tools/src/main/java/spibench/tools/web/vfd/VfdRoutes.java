package spibench.tools.web.vfd;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.devices.vfd.VfdText;
import spibench.tools.cli.vfd.VfdSession;
import spibench.tools.usecase.connect.Target;
import spibench.tools.web.bench.PageJudge;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;

/** A tube's text, icons, dimming and custom glyphs, and its test. */
public final class VfdRoutes implements Routes {
    private static final Shown UNKNOWN = new Shown("", List.of(), Vfd.USUAL_BRIGHTNESS, null);

    private final Workbench bench;
    private final Jobs jobs;
    private final Questions questions;

    /** Lets a page that is opened later go on from what the tube shows. */
    private volatile Shown last = UNKNOWN;

    private record Shown(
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

    private record Offer(VfdPicture.Face face, int brightest, Shown shown) {}

    public VfdRoutes(Workbench bench, Jobs jobs, Questions questions) {
        this.bench = bench;
        this.jobs = jobs;
        this.questions = questions;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/vfd", this::offer);
        routes.post("/api/vfd/show", this::show);
        routes.post("/api/vfd/glyph", this::storeGlyph);
        routes.post("/api/vfd/test", this::test);
    }

    private void offer(Context context) {
        GlyphSlots slots = GlyphSlots.load(VfdSession.slotsFile(bench.anyTarget()));
        Replies.ok(context, new Offer(VfdPicture.face(), Vfd.BRIGHTEST, last), Glyphs.of(slots));
    }

    private void show(Context context) {
        Body body = Body.of(context, "text", "icons", "dim");
        String text = body.optionalText("text").orElse("");
        List<Icon> icons = body.texts("icons").stream()
                .flatMap(name -> Icon.named(name).stream())
                .toList();
        int dim = body.has("dim") ? Vfd.checkDimming(body.number("dim")) : Vfd.USUAL_BRIGHTNESS;
        Target target = bench.target(context);
        jobs.answer(context, job -> {
            VfdFrame frame = new VfdText(text, icons, GlyphSlots.load(VfdSession.slotsFile(target))).frame();
            try (VfdSession session = VfdSession.open(target, job, bench.clock())) {
                session.vfd().init(frame, dim);
                session.noteBorrowed(frame.slots().borrowed());
                last = new Shown(text, icons.stream().map(Icon::id).toList(), dim, VfdPicture.of(session, frame, dim));
                return last;
            }
        });
    }

    /** Without a pattern, the slot is freed. */
    private void storeGlyph(Context context) {
        Body body = Body.of(context, "slot", "pattern");
        int slot = body.number("slot");
        Optional<Dots> pattern = body.optionalText("pattern").map(Dots::parse);
        Target target = bench.target(context);
        jobs.answer(context, job -> {
            Path file = VfdSession.slotsFile(target);
            GlyphSlots before = GlyphSlots.load(file);
            GlyphSlots after = pattern.map(dots -> before.with(slot, dots)).orElseGet(() -> before.without(slot));
            try (VfdSession session = VfdSession.open(target, job, bench.clock())) {
                after.save(file);
                pattern.ifPresent(dots -> session.vfd().storeGlyph(slot, dots));
            }
            return Glyphs.of(after);
        });
    }

    private void test(Context context) {
        Target target = bench.target(context);
        jobs.start(context, Job.Kind.VFD_TEST, job -> {
            try (VfdSession session = VfdSession.open(target, job, bench.clock())) {
                last = UNKNOWN;
                new PageJudge(job, questions, question -> pictureOf(question.step(), session))
                        .run(TestPattern.benchTest(session.vfd()));
                session.noteBorrowed(Set.of());
            }
        });
    }

    private static Optional<VfdPicture> pictureOf(String step, VfdSession session) {
        return TestPattern.all().stream()
                .filter(pattern -> pattern.name().equals(step))
                .findFirst()
                .map(pattern -> VfdPicture.of(session, pattern.frame(), pattern.dimming()));
    }
}
