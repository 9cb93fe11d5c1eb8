package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.devices.flash.Protection;
import spibench.devices.font.FontMap;
import spibench.devices.image.Image;
import spibench.tools.usecase.flash.ChipProbe;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;

/** Probing a chip and reading it. */
public final class ChipRoutes implements Routes {
    private final ChipSocket chips;
    private final Jobs jobs;

    private volatile @Nullable Dump dump;

    private record Probed(
            ChipProbe probe, Protection.Extent protection, List<FontMap.Extent> tables, List<Path> recoveryFiles) {}

    private record Dump(String job, String chip, Image contents) {}

    public ChipRoutes(ChipSocket chips, Jobs jobs) {
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("chip");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/chip/probe", this::probe);
        routes.post("/api/chip/read", this::read);
        routes.get("/api/chip/dump/{job}", this::download);
    }

    private void probe(Context context) {
        Function<Monitor, FlashSession> socket = chips.session(context);
        jobs.answer(context, job -> {
            try (FlashSession session = socket.apply(job)) {
                return describe(session);
            }
        });
    }

    private void read(Context context) {
        Function<Monitor, FlashSession> socket = chips.session(context);
        jobs.start(context, Job.Kind.READ, job -> {
            dump = null;
            try (FlashSession session = socket.apply(job)) {
                Chip chip = session.flash().chip();
                dump = new Dump(job.id(), chip.name(), session.flash().read(List.of(chip.whole())));
                job.publish(describe(session));
            }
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

    private Probed describe(FlashSession session) {
        Flash flash = session.flash();
        return new Probed(
                ChipProbe.of(session),
                flash.protection().extent(),
                chips.fontMap(flash.chip()).map(FontMap::extents).orElse(List.of()),
                chips.unfinished().files());
    }
}
