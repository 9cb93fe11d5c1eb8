package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.tools.usecase.flash.UnfinishedWrites;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Jobs;

/** What is left of writes that did not finish. */
public final class UnfinishedRoutes implements Routes {
    private final ChipSocket chips;
    private final Jobs jobs;

    private record Unfinished(List<UnfinishedWrites.Entry> unfinished, WriteJournal.@Nullable Entry lastWrite) {}

    public UnfinishedRoutes(ChipSocket chips, Jobs jobs) {
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/chip/unfinished", context -> Replies.ok(context, list()));
        routes.post("/api/chip/unfinished/discard", this::discard);
    }

    /** It counts as a job, so that it never deletes the file of a write that still runs here. */
    private void discard(Context context) {
        Optional<String> id = Body.of(context, "id").optionalText("id");
        jobs.answer(context, job -> {
            id.ifPresentOrElse(chips.unfinished()::discard, chips.journal()::clear);
            return list();
        });
    }

    private Unfinished list() {
        return new Unfinished(
                chips.unfinished().list(), chips.journal().unfinished().orElse(null));
    }
}
