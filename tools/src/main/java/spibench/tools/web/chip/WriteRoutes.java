package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.flash.PreparedWrite;
import spibench.devices.flash.UnfinishedWriteException;
import spibench.devices.flash.WriteOption;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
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

/** Writing a chip in two steps. The second names only the plan of the first, and so cannot do anything else. */
public final class WriteRoutes implements Routes {
    /** Holds a 16 MiB chip as Intel HEX. */
    public static final int LARGEST_UPLOAD = 64 * Numbers.MIB;

    private static final int LONGEST_NAME = 120;

    private final ChipSocket chips;
    private final Jobs jobs;
    private final AtomicReference<@Nullable Proposal> pending = new AtomicReference<>();

    private record Proposal(String id, String file, Function<Monitor, FlashSession> socket, PlannedChange change) {}

    private record Change(
            String file,
            ChangeSummary change,
            List<Range> changed,
            boolean touchesFonts,
            boolean needsUnprotect,
            List<Path> recoveryFiles) {}

    private record Unfinished(List<Path> recoveryFiles) {}

    public WriteRoutes(ChipSocket chips, Jobs jobs) {
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("name", "offset", "format", "option");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/chip/plan", this::plan);
        routes.post("/api/chip/write", this::write);
    }

    private void plan(Context context) {
        Query query = Query.of(context);
        String name = label(query.value("name").orElse("The upload"));
        OptionalLong offset =
                query.value("offset").stream().mapToLong(Numbers::parseSigned).findFirst();
        Optional<ImageFormat> format = query.value("format").map(ImageFormat::parse);
        Set<WriteOption> options = query.values("option").stream()
                .map(text -> Names.parse(WriteOption.class, "option", text))
                .collect(Collectors.toSet());
        jobs.checkFree();
        byte[] bytes = Body.bytes(context, LARGEST_UPLOAD);
        UnfinishedWrites unfinished = chips.unfinished();
        Optional<Path> recoveryFile =
                offset.isEmpty() && format.isEmpty() ? unfinished.withContents(bytes) : Optional.empty();
        Function<Monitor, FlashSession> socket = chips.session(context, recoveryFile.flatMap(unfinished::chipOf));
        jobs.start(context, Job.Kind.PLAN, job -> {
            pending.set(null);
            ImageFile file = ImageFile.parse(name, bytes, format, offset);
            file.warnings().forEach(job::warn);
            try (FlashSession session = socket.apply(job)) {
                PlannedChange change =
                        new WriteRequest(flash -> file.placeOn(flash.chip()), options, recoveryFile).prepare(session);
                Proposal proposal = new Proposal(job.id(), name, socket, change);
                pending.set(proposal);
                job.publish(describe(proposal, change.summary()));
            }
        });
    }

    private void write(Context context) {
        String id = Body.of(context, "plan").text("plan");
        Proposal proposal = pending.get();
        if (proposal == null || !proposal.id().equals(id)) {
            throw stalePlan();
        }
        jobs.start(context, Job.Kind.WRITE, job -> {
            if (!pending.compareAndSet(proposal, null)) {
                throw stalePlan();
            }
            try (FlashSession session = proposal.socket().apply(job)) {
                job.publish(describe(proposal, proposal.change().commit(session)));
            } catch (UnfinishedWriteException failure) {
                job.publish(new Unfinished(chips.unfinished().files()));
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

    private static Refusal stalePlan() {
        return Refusal.stale(Message.of("That plan has been used or replaced. Nothing was written. Make a new plan."));
    }

    /** The end of a name is kept, since it may tell the format. */
    private static String label(String name) {
        return name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("\\p{Cc}", "?");
    }
}
