package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.devices.flash.Protection;
import spibench.devices.font.FontMap;
import spibench.devices.image.Image;
import spibench.tools.usecase.flash.ChipProbe;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;

/** Detecting, reading, checking and protecting a chip. */
public final class ChipRoutes implements Routes {
    private final ChipSocket chips;
    private final Jobs jobs;

    private volatile @Nullable Dump dump;

    private record Probed(
            ChipProbe probe, Protection.Extent protection, List<FontMap.Extent> tables, List<Path> recoveryFiles) {}

    /** The result of a read or a check: the chip, and the addresses that were looked at. */
    private record Looked(
            ChipProbe probe,
            Protection.Extent protection,
            List<FontMap.Extent> tables,
            List<Path> recoveryFiles,
            Range range) {}

    private record Dump(String job, String chip, Image contents) {}

    public ChipRoutes(ChipSocket chips, Jobs jobs) {
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("chip", "start", "length");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/chip/probe", context -> answer(context, flash -> {}));
        routes.post("/api/chip/protect", this::protect);
        routes.post("/api/chip/read", this::read);
        routes.get("/api/chip/dump/{job}", this::download);
        routes.post("/api/chip/blank-check", this::blankCheck);
        routes.post("/api/chip/verify", this::verify);
    }

    private void protect(Context context) {
        Body body = Body.of(context, "on");
        if (!body.has("on")) {
            throw new InputException(Message.of("Give '{key}' as {kind}.", "on", Message.of("true or false")));
        }
        boolean on = body.flag("on");
        answer(context, flash -> flash.setProtected(on));
    }

    private void answer(Context context, Consumer<Flash> work) {
        Function<Monitor, FlashSession> socket = chips.session(context);
        jobs.answer(context, job -> {
            try (FlashSession session = socket.apply(job)) {
                work.accept(session.flash());
                return describe(session);
            }
        });
    }

    private void read(Context context) {
        Function<Chip, Range> range = AskedRange.in(context).or(Chip::whole);
        look(context, Job.Kind.READ, (flash, job) -> {
            dump = null;
            Range part = range.apply(flash.chip());
            dump = new Dump(job.id(), flash.chip().name(), Image.of(part.start(), flash.read(part)));
            return part;
        });
    }

    private void download(Context context) {
        Dump last = dump;
        if (last == null || !last.job().equals(context.pathParam("job"))) {
            throw Refusal.stale(
                    Message.of("The server keeps only the dump of the last read that finished. Read the chip again."));
        }
        Replies.download(context, last.chip().toLowerCase(Locale.ROOT) + ".bin", "application/octet-stream")
                .result(last.contents().bytes(last.contents().span()));
    }

    private void blankCheck(Context context) {
        Function<Chip, Range> range = AskedRange.in(context).orUserArea();
        look(context, Job.Kind.BLANK_CHECK, (flash, job) -> {
            Range part = range.apply(flash.chip());
            flash.blankCheck(part);
            return part;
        });
    }

    private void verify(Context context) {
        jobs.checkFree();
        Upload upload = Upload.of(context);
        look(context, Job.Kind.VERIFY, (flash, job) -> {
            Image image = upload.parse(job).apply(flash.chip());
            flash.verify(image);
            return image.span();
        });
    }

    private void look(Context context, Job.Kind kind, BiFunction<Flash, Job, Range> work) {
        Function<Monitor, FlashSession> socket = chips.session(context);
        jobs.start(context, kind, job -> {
            try (FlashSession session = socket.apply(job)) {
                Range range = work.apply(session.flash(), job);
                Probed chip = describe(session);
                job.publish(new Looked(chip.probe(), chip.protection(), chip.tables(), chip.recoveryFiles(), range));
            }
        });
    }

    private Probed describe(FlashSession session) {
        Flash flash = session.flash();
        return new Probed(
                ChipProbe.of(session),
                flash.protection().extent(),
                chips.fontMap(flash.chip()).map(FontMap::extents).orElse(List.of()),
                chips.unfinished().files());
    }
}
