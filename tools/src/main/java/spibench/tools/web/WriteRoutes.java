package spibench.tools.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Duration;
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
import spibench.devices.flash.WriteOption;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
import spibench.tools.cli.Table;
import spibench.tools.flash.ChangeReport;
import spibench.tools.flash.FlashSession;

/** Writing a chip in two steps. The second names only the plan of the first, and so cannot do anything else. */
final class WriteRoutes {
    /** Holds a 16 MiB chip as Intel HEX. */
    static final int LARGEST_UPLOAD = 64 * Numbers.MIB;

    private static final int LONGEST_NAME = 120;

    private final Workbench bench;
    private final Jobs jobs;
    private final AtomicReference<@Nullable Proposal> pending = new AtomicReference<>();

    private record Proposal(
            String id,
            String file,
            Function<Monitor, FlashSession> socket,
            String chip,
            Image image,
            Set<WriteOption> options,
            WritePlan plan) {
        /** The estimate is left out, since it follows the clock. */
        boolean holdsFor(Flash flash) {
            if (!flash.chip().name().equals(chip)) {
                return false;
            }
            WritePlan now = flash.plan(image, asArray(options));
            return plan.equals(
                    new WritePlan(now.erases(), now.programs(), now.restored(), now.verified(), plan.estimate()));
        }
    }

    private record Change(
            String file, ChangeReport change, List<Range> changed, boolean touchesFonts, boolean needsUnprotect) {
        static Change of(String file, Chip chip, ChangeReport report, WritePlan plan, boolean needsUnprotect) {
            return new Change(
                    file,
                    report,
                    plan.verified(),
                    plan.verified().stream().anyMatch(chip.fontArea()::overlaps),
                    needsUnprotect);
        }
    }

    WriteRoutes(Workbench bench, Jobs jobs) {
        this.bench = bench;
        this.jobs = jobs;
    }

    void addTo(RoutesConfig routes) {
        routes.post("/api/chip/plan", this::plan);
        routes.post("/api/chip/write", this::write);
    }

    private void plan(Context context) {
        Function<Monitor, FlashSession> socket = bench.flash(context);
        String name = label(Workbench.query(context, "name").orElse("The upload"));
        OptionalLong offset = Workbench.query(context, "offset").stream()
                .mapToLong(Numbers::parseSigned)
                .findFirst();
        Optional<ImageFormat> format = Workbench.query(context, "format").map(ImageFormat::parse);
        Set<WriteOption> options = context.queryParams("option").stream()
                .map(text -> Names.parse(WriteOption.class, "option", text))
                .collect(Collectors.toSet());
        jobs.checkFree();
        byte[] upload = Body.bytes(context, LARGEST_UPLOAD);
        jobs.start(context, Job.Kind.PLAN, job -> {
            pending.set(null);
            ImageFile file = ImageFile.parse(name, upload, format, offset);
            file.doubt().ifPresent(job::warn);
            try (FlashSession session = socket.apply(job)) {
                Flash flash = session.flash();
                Image image = file.placeOn(flash.chip());
                WritePlan plan = flash.plan(image, asArray(options));
                boolean blocked = !options.contains(WriteOption.UNPROTECT)
                        && !plan.isEmpty()
                        && flash.protection().isOn();
                pending.set(new Proposal(job.id(), name, socket, flash.chip().name(), image, options, plan));
                job.publish(Change.of(
                        name,
                        flash.chip(),
                        ChangeReport.of(flash.chip(), image, plan, true, Duration.ZERO),
                        plan,
                        blocked));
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
            }
        });
    }

    private static Change carryOut(Proposal proposal, Flash flash) {
        long started = System.nanoTime();
        if (!proposal.holdsFor(flash)) {
            throw new SpibenchException(
                    SpibenchException.Kind.REFUSED,
                    "plan-changed",
                    "The chip or its contents have changed since the plan was made. Nothing was written. Make a new plan.");
        }
        WritePlan done =
                flash.write(proposal.image(), asArray(proposal.options())).plan();
        Duration took = Duration.ofNanos(System.nanoTime() - started);
        return Change.of(
                proposal.file(),
                flash.chip(),
                ChangeReport.of(flash.chip(), proposal.image(), done, false, took),
                done,
                false);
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
