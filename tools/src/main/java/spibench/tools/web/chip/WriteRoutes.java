package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.devices.flash.UnfinishedWriteException;
import spibench.devices.flash.WriteOption;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
import spibench.devices.internal.UserFiles;
import spibench.tools.cli.Table;
import spibench.tools.cli.flash.ChangeReport;
import spibench.tools.cli.flash.FlashSession;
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

    /** {@code recoveryFile} is the server's own copy, if the upload is one. */
    private record Upload(String name, Image image, Set<WriteOption> options, Optional<Path> recoveryFile) {}

    /** {@code replaced} is what the chip held where the plan changes it, since two chips may give the same plan. */
    private record Proposal(
            String id,
            Upload upload,
            Function<Monitor, FlashSession> socket,
            String chip,
            WritePlan plan,
            Image replaced) {
        /** The estimate is left out, since it follows the clock. */
        boolean holdsFor(Flash flash) {
            if (!flash.chip().name().equals(chip)) {
                return false;
            }
            WritePlan now = flash.plan(upload.image(), asArray(upload.options()));
            return plan.equals(new WritePlan(
                            now.erases(), now.programs(), now.restored(), now.verified(), plan.estimate()))
                    && flash.read(plan.verified()).equals(replaced);
        }
    }

    private record Change(
            String file,
            ChangeReport change,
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
        Optional<Path> recoveryFile =
                offset.isEmpty() && format.isEmpty() ? recoveryFileHolding(bytes) : Optional.empty();
        // A recovery file says which chip it came from, which a font ROM may not be able to.
        Function<Monitor, FlashSession> socket = chips.flash(context, recoveryFile.flatMap(chips.recovery()::chipOf));
        jobs.start(context, Job.Kind.PLAN, job -> {
            pending.set(null);
            ImageFile file = ImageFile.parse(name, bytes, format, offset);
            file.doubt().ifPresent(job::warn);
            try (FlashSession session = socket.apply(job)) {
                Flash flash = session.flash();
                Upload upload = new Upload(name, file.placeOn(flash.chip()), options, recoveryFile);
                WritePlan plan = flash.plan(upload.image(), asArray(options));
                boolean blocked = !options.contains(WriteOption.UNPROTECT)
                        && !plan.isEmpty()
                        && flash.protection().isOn();
                pending.set(
                        new Proposal(job.id(), upload, socket, flash.chip().name(), plan, flash.read(plan.verified())));
                ChangeReport report = ChangeReport.of(flash.chip(), upload.image(), plan, true, Duration.ZERO);
                job.publish(describe(name, flash.chip(), report, plan, blocked));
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
                job.publish(carryOut(proposal, session.flash()));
            } catch (UnfinishedWriteException failure) {
                job.publish(new Unfinished(chips.recovery().pending()));
                throw failure;
            }
        });
    }

    private Change carryOut(Proposal proposal, Flash flash) {
        long started = System.nanoTime();
        if (!proposal.holdsFor(flash)) {
            throw new SpibenchException(
                    SpibenchException.Kind.REFUSED,
                    "plan-changed",
                    "The chip or its contents have changed since the plan was made. Nothing was written. Make a new plan.");
        }
        Upload upload = proposal.upload();
        WritePlan done = flash.write(upload.image(), asArray(upload.options())).plan();
        upload.recoveryFile().ifPresent(file -> chips.recovery().settle(file, flash.chip()));
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        ChangeReport report = ChangeReport.of(flash.chip(), upload.image(), done, false, took);
        return describe(upload.name(), flash.chip(), report, done, false);
    }

    private Change describe(String file, Chip chip, ChangeReport report, WritePlan plan, boolean needsUnprotect) {
        return new Change(
                file,
                report,
                plan.verified(),
                plan.verified().stream().anyMatch(chip.fontArea()::overlaps),
                needsUnprotect,
                chips.recovery().pending());
    }

    /** It is known by its contents, so that a request never names a file to delete. */
    private Optional<Path> recoveryFileHolding(byte[] bytes) {
        return chips.recovery().pending().stream()
                .filter(file -> file.toFile().length() == bytes.length)
                .filter(file -> Arrays.equals(UserFiles.read(file, LARGEST_UPLOAD), bytes))
                .findFirst();
    }

    private static Refusal stalePlan() {
        return Refusal.stale("That plan has been used or replaced. Nothing was written. Make a new plan.");
    }

    private static WriteOption[] asArray(Set<WriteOption> options) {
        return options.toArray(WriteOption[]::new);
    }

    /** The end of a name is kept, since it may tell the format. */
    private static String label(String name) {
        return Table.printable(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
    }
}
