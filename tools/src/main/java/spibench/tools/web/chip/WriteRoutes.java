package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.PreparedWrite;
import spibench.devices.flash.UnfinishedWriteException;
import spibench.devices.flash.WriteOption;
import spibench.devices.image.Image;
import spibench.tools.usecase.flash.ChangeSummary;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.PlannedChange;
import spibench.tools.usecase.flash.UnfinishedWrites;
import spibench.tools.usecase.flash.WriteRequest;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;

/** Changing a chip in two steps. The second names only the plan of the first, and so cannot do anything else. */
public final class WriteRoutes implements Routes {
    public static final int LARGEST_UPLOAD = Upload.LARGEST;

    private final ChipSocket chips;
    private final Jobs jobs;
    private final AtomicReference<@Nullable Proposal> pending = new AtomicReference<>();

    private record Proposal(
            String id, String page, String file, Function<Monitor, FlashSession> socket, PlannedChange change) {}

    private record Change(
            String file,
            ChangeSummary change,
            List<Range> changed,
            boolean touchesFonts,
            boolean needsUnprotect,
            List<Path> recoveryFiles) {}

    private record BrokenOff(List<Path> recoveryFiles) {}

    public WriteRoutes(ChipSocket chips, Jobs jobs) {
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("name", "offset", "skip", "format", "option");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/chip/plan", this::planFile);
        routes.post("/api/chip/plan-erase", this::planErase);
        routes.post("/api/chip/plan-restore", this::planRestore);
        routes.post("/api/chip/write", this::write);
    }

    private void planFile(Context context) {
        Set<WriteOption> options = options(context);
        jobs.checkFree();
        Upload upload = Upload.of(context);
        Optional<Path> recoveryFile = upload.recoveryFile(chips.unfinished());
        if (recoveryFile.isPresent()) {
            restore(context, upload.name(), recoveryFile.get());
            return;
        }
        plan(context, upload.name(), chips.session(context), job -> {
            Function<Chip, Image> placement = upload.parse(job);
            return new WriteRequest(flash -> placement.apply(flash.chip()), options, Optional.empty());
        });
    }

    private void planErase(Context context) {
        WriteRequest request = WriteRequest.erase(AskedRange.in(context).orUserArea(), options(context));
        plan(context, "", chips.session(context), job -> request);
    }

    private void planRestore(Context context) {
        String id = Body.of(context, "id").text("id");
        restore(
                context,
                id,
                chips.unfinished()
                        .withId(id)
                        .orElseThrow(() -> Refusal.stale(Message.of("Those bytes have been restored or discarded."))));
    }

    /** The file says which chip it came from, whatever the request chose. */
    private void restore(Context context, String name, Path file) {
        Set<WriteOption> options = options(context);
        UnfinishedWrites unfinished = chips.unfinished();
        plan(context, name, chips.session(context, unfinished.chipOf(file)), job -> unfinished.restore(file, options));
    }

    private void plan(
            Context context, String name, Function<Monitor, FlashSession> socket, Function<Job, WriteRequest> asked) {
        String page = pageOf(context);
        jobs.start(context, Job.Kind.PLAN, job -> {
            pending.set(null);
            WriteRequest request = asked.apply(job);
            try (FlashSession session = socket.apply(job)) {
                Proposal proposal = new Proposal(job.id(), page, name, socket, request.prepare(session));
                pending.set(proposal);
                job.publish(describe(proposal, proposal.change().summary()));
            }
        });
    }

    private void write(Context context) {
        String id = Body.of(context, "plan").text("plan");
        Proposal proposal = pending.get();
        if (proposal == null || !proposal.id().equals(id)) {
            throw stalePlan();
        }
        if (!proposal.page().equals(pageOf(context))) {
            throw Refusal.stale(
                    Message.of("That plan was made on another page. Nothing was written. Make a new plan."));
        }
        jobs.start(context, Job.Kind.WRITE, job -> {
            if (!pending.compareAndSet(proposal, null)) {
                throw stalePlan();
            }
            try (FlashSession session = proposal.socket().apply(job)) {
                PlannedChange change = proposal.change();
                // Restoring puts back only the neighbours, so the write that broke off is still to be repeated.
                boolean restores = change.request().source().isPresent();
                Supplier<ChangeSummary> commit = () -> change.commit(session);
                job.publish(describe(
                        proposal,
                        restores
                                ? commit.get()
                                : chips.journal()
                                        .during(
                                                proposal.file(),
                                                change.summary().chip(),
                                                commit)));
            } catch (UnfinishedWriteException failure) {
                job.publish(new BrokenOff(chips.unfinished().files()));
                throw failure;
            }
        });
    }

    private Change describe(Proposal proposal, ChangeSummary summary) {
        PreparedWrite write = proposal.change().write();
        return new Change(
                proposal.file(),
                summary,
                write.plan().verified(),
                write.touchesFonts(),
                summary.dryRun() && write.needsUnprotect(),
                chips.unfinished().files());
    }

    private static Set<WriteOption> options(Context context) {
        return Query.of(context).values("option").stream()
                .map(text -> Names.parse(WriteOption.class, "option", text))
                .collect(Collectors.toSet());
    }

    /** Each loaded page sends a random name of its own. Scripts need send none. */
    private static String pageOf(Context context) {
        return Objects.requireNonNullElse(context.header("X-Page"), "");
    }

    private static Refusal stalePlan() {
        return Refusal.stale(Message.of("That plan has been used or replaced. Nothing was written. Make a new plan."));
    }
}
