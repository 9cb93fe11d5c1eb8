package spibench.devices.flash.internal.write;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor.Phase;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.AddressChecks;
import spibench.devices.flash.internal.link.ContactProbe;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.Status;
import spibench.devices.flash.internal.plan.Steps;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;

/** Works through the steps of a write in the order of their addresses, refilling each block straight after its erase. */
public final class WritePass {
    private final Link link;
    private final Chip chip;
    private final Findings findings;
    private final Log log;

    /** Hears what a pass does. */
    public interface Log {
        /** Before a step that could take these bytes, and with none after it. */
        void atRisk(Image bytes);

        void erasing(Erase erase);

        void programming(Range page);

        void spent(Phase phase, long sinceNanos);
    }

    public WritePass(Link link, Chip chip, Findings findings, Log log) {
        this.link = link;
        this.chip = chip;
        this.findings = findings;
        this.log = log;
    }

    /**
     * Runs until the last step or the first surprise.
     *
     * @param target the image, and the neighbours that the erases take
     * @param end the address up to which the chip must be shown not to wrap
     */
    public Optional<Surprise> run(Steps steps, Image target, boolean hasNeighbours, int end) {
        ChipWriter writer = ChipWriter.open(link, chip);
        if (steps.verified().stream().anyMatch(link::probeLiesIn)) {
            link.useProbe(ContactProbe.ofStatus(Status.read(link).first()));
        }
        findings.changing(steps.verified());
        EraseGuard eraseGuard = new EraseGuard(link, chip, findings, writer, target);
        WrapGuard wrapGuard = new WrapGuard(link, chip, findings, end);
        Deque<Erase> erases = new ArrayDeque<>(steps.erases());
        Deque<Range> programs = new ArrayDeque<>(steps.programs());
        Phase phase = programs.isEmpty() ? Phase.ERASE : Phase.PROGRAM;
        long total = Ranges.total(programs.isEmpty() ? steps.verified() : steps.programs());
        long done = 0;
        int mustReach = 0;
        while (!erases.isEmpty() || !programs.isEmpty()) {
            link.monitor().progress(phase, done, total);
            boolean eraseIsNext = !erases.isEmpty()
                    && (programs.isEmpty()
                            || erases.element().range().start()
                                    <= programs.element().start());
            Range next = eraseIsNext ? erases.element().range() : programs.element();
            stopIfAsked(next, mustReach);
            long started = System.nanoTime();
            Optional<Surprise> surprise = guarded(wrapGuard, next, () -> {
                if (eraseIsNext) {
                    writer.finish();
                    log.erasing(erases.element());
                    return eraseGuard.erase(erases.remove());
                }
                program(
                        writer,
                        programs.remove(),
                        target,
                        next.equals(steps.programs().get(0)));
                return Optional.empty();
            });
            log.spent(eraseIsNext ? Phase.ERASE : Phase.PROGRAM, started);
            if (surprise.isPresent()) {
                return surprise;
            }
            mustReach = Math.max(mustReach, endOfWorkInHand(next, hasNeighbours));
            done += eraseIsNext == (phase == Phase.ERASE) ? next.length() : 0;
        }
        writer.finish();
        link.monitor().progress(phase, total, total);
        return Optional.empty();
    }

    private void stopIfAsked(Range next, int mustReach) {
        if (link.monitor().cancelled() && next.start() >= mustReach) {
            throw link.failures()
                    .interrupted(Message.of("Interrupted before {address}.", Numbers.address(next.start())));
        }
    }

    private Optional<Surprise> guarded(WrapGuard guard, Range range, Supplier<Optional<Surprise>> step) {
        Optional<Image> before = guard.before(range);
        if (before.isEmpty()) {
            return step.get();
        }
        log.atRisk(before.get());
        Optional<Surprise> own = step.get();
        Optional<Surprise> surprise = guard.after(
                        before.get(), own.map(Surprise::lost).orElse(Image.EMPTY))
                .or(() -> own);
        if (surprise.isEmpty()) {
            log.atRisk(Image.EMPTY);
        }
        return surprise;
    }

    /** On a blank chip, the first page is the first chance to see whether it has entered four-byte mode. */
    private void program(ChipWriter writer, Range page, Image target, boolean isFirst) {
        log.programming(page);
        writer.program(page.start(), target.bytes(page));
        if (isFirst
                && chip.addressing() == Addressing.FOUR_BYTE_MODE
                && new AddressChecks(link).fourthByteAt(page.start()) == AddressChecks.FourthByte.IGNORED) {
            throw link.failures()
                    .of(
                            FailureCode.WRONG_CHIP,
                            Message.of(
                                            "The chip does not take four-byte addresses, as a {chip} does. The write was stopped, but its first page went to {address}.",
                                            chip,
                                            Numbers.address(page.start() >> Byte.SIZE))
                                    .then("Check the chip's name and size."));
        }
    }

    /**
     * Ctrl-C waits for the end of the sector or the erased block, so that each holds either its old bytes or its new
     * ones. After Chip Erase that would be the whole job, which is waited for only if there are neighbours to put back.
     */
    private int endOfWorkInHand(Range step, boolean hasNeighbours) {
        int sector = findings.programming().orElseThrow().sectorSize();
        int sectorEnd = (step.start() / sector + 1) * sector;
        return step.equals(chip.whole()) && !hasNeighbours ? sectorEnd : Math.max(sectorEnd, step.end());
    }
}
