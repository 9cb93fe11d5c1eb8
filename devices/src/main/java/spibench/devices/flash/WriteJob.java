package spibench.devices.flash;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Monitor.Phase;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Programming;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.flash.WritePlan.Erase;
import spibench.devices.image.Image;

/** One write, from looking at the chip to verifying it. Making the job only reads; {@link #run} changes the chip. */
final class WriteJob {
    /** Ctrl-C must not wait much longer than this for one command. */
    private static final Duration LONGEST_ERASE = Duration.ofSeconds(16);

    private final Link link;
    private final Chip chip;
    private final Programming programming;
    private final ChipReader reader;
    private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
    private final Image kept;
    private final Image target;
    private final WritePlan plan;
    private boolean keptBytesErased;

    WriteJob(Link link, Identity identity, Image image, boolean allowFontArea) {
        long started = System.nanoTime();
        this.link = link;
        this.chip = identity.chip();
        this.reader = new ChipReader(link);
        this.programming = chip.programming()
                .orElseThrow(() -> new ChipException(
                        Reason.READ_ONLY,
                        "spibench only reads the " + identity.chip() + ": "
                                + identity.chip().readOnlyBecause() + ". Nothing was changed."));
        Image wanted = image;
        Range erasable = chip.whole();
        boolean chipErase = chipEraseIsSafe(identity);
        if (!allowFontArea) {
            FontGuard guard = new FontGuard(link, identity);
            wanted = guard.admit(image);
            erasable = guard.safeArea();
            chipErase &= !guard.mayHoldFonts();
        }
        WritePlanner planner = new WritePlanner(
                chipErase ? programming : programming.withoutChipErase(),
                erasable,
                link.clock().timeOf(Byte.SIZE));
        Survey survey = Survey.take(link, planner, wanted);
        kept = reader.readUntilAgreed(WritePlanner.casualties(survey.erases(), wanted));
        target = Image.union(List.of(wanted, kept));
        plan = planner.plan(survey.erases(), survey.old(), wanted, kept);
        note(Phase.COMPARE, started);
    }

    /** Chip Erase takes all that is there, so the size must be beyond doubt, and nothing can stop it. */
    private boolean chipEraseIsSafe(Identity identity) {
        boolean sizeIsSure = identity.jedec()
                .map(id -> ChipCatalog.standard()
                        .withId(id)
                        .map(die -> die.size() == chip.size())
                        .orElse(chip.ids().contains(id)))
                .orElse(chip.isFontRom());
        return sizeIsSure
                && programming.erasers().stream()
                        .allMatch(eraser -> eraser.time().typical().compareTo(LONGEST_ERASE) <= 0);
    }

    WritePlan plan() {
        return plan;
    }

    WriteResult run(RecoveryStore recovery, boolean unprotect) {
        if (plan.isEmpty()) {
            return new WriteResult(plan, times);
        }
        BlockProtection protection = new BlockProtection(link, chip);
        Protection before = protection.read();
        if (before.isOn() && !unprotect) {
            throw new ChipException(
                    Reason.PROTECTED,
                    "The chip is write-protected (status "
                            + Numbers.hexByte(before.status()) + "). "
                            + (programming.protectBits() == 0
                                    ? "spibench knows no command that lifts this on a " + chip
                                            + "; if it is an ordinary flash, name that with -c."
                                    : "Add --unprotect to lift the protection for this command.")
                            + " Nothing was changed.");
        }
        if (before.isOn()) {
            protection.set(false);
        }
        try {
            changeWithSafetyNet(recovery);
        } catch (SpibenchException failure) {
            if (before.isOn()) {
                restoreAfterFailure(protection, before, failure);
            }
            throw failure;
        }
        if (before.isOn()) {
            protection.restore(before);
        }
        return new WriteResult(plan, times);
    }

    private void changeWithSafetyNet(RecoveryStore recovery) {
        // An erase leaves blank neighbours as they were.
        boolean atRisk = kept.ranges().stream().anyMatch(range -> !Witness.isAll(0xFF, kept.bytes(range)));
        Optional<Path> saved = atRisk ? Optional.of(recovery.save(chip, kept)) : Optional.empty();
        try {
            change();
            verify();
        } catch (SpibenchException failure) {
            if (saved.isPresent() && !keptBytesAreWhole(failure)) {
                throw new UnfinishedWriteException(failure, saved.get());
            }
            saved.ifPresent(file -> recovery.settle(file, chip));
            throw failure;
        }
        saved.ifPresent(file -> recovery.settle(file, chip));
    }

    /** Works through the chip in order, refilling each block straight after its erase. */
    private void change() {
        ChipWriter writer = new ChipWriter(link, chip, programming);
        if (plan.verified().stream().anyMatch(link::witnessLiesIn)) {
            link.trust(Witness.ofStatus(Status.read(link).first()));
        }
        Deque<Erase> erases = new ArrayDeque<>(plan.erases());
        Deque<Range> programs = new ArrayDeque<>(plan.programs());
        Phase phase = programs.isEmpty() ? Phase.ERASE : Phase.PROGRAM;
        long total = programs.isEmpty() ? Ranges.total(plan.verified()) : Ranges.total(plan.programs());
        long done = 0;
        int mustReach = 0;
        while (!erases.isEmpty() || !programs.isEmpty()) {
            link.monitor().progress(phase, done, total);
            boolean eraseIsNext = !erases.isEmpty()
                    && (programs.isEmpty()
                            || erases.element().range().start()
                                    <= programs.element().start());
            Range next = eraseIsNext ? erases.element().range() : programs.element();
            if (link.monitor().cancelled() && next.start() >= mustReach) {
                throw new ChipException(
                        Reason.CANCELLED,
                        "Interrupted before " + Numbers.address(next.start())
                                + ". Repeat the command to finish the job.");
            }
            long started = System.nanoTime();
            if (eraseIsNext) {
                keptBytesErased |= !kept.rangesIn(next).isEmpty();
                writer.erase(erases.remove().eraser(), next.start());
            } else {
                writer.program(next.start(), target.bytes(programs.remove()));
            }
            note(eraseIsNext ? Phase.ERASE : Phase.PROGRAM, started);
            mustReach = Math.max(mustReach, endOfWorkInHand(next));
            done += eraseIsNext == (phase == Phase.ERASE) ? next.length() : 0;
        }
        link.monitor().progress(phase, total, total);
    }

    /**
     * Ctrl-C waits for the end of the sector or the erased block, so that each holds either its old bytes or its new
     * ones. After Chip Erase that would be the whole job, which is waited for only if there are neighbours to put back.
     */
    private int endOfWorkInHand(Range step) {
        int sectorEnd = (step.start() / programming.sectorSize() + 1) * programming.sectorSize();
        return step.equals(chip.whole()) && kept.isEmpty() ? sectorEnd : Math.max(sectorEnd, step.end());
    }

    private void verify() {
        long started = System.nanoTime();
        reader.compare(plan.verified(), target, Phase.VERIFY).ifPresent(mismatch -> {
            throw new MismatchException(
                    "verify-failed",
                    mismatch,
                    "The write did not take: the chip is worn or protected there, or its supply is weak. Try again, or replace the chip.");
        });
        note(Phase.VERIFY, started);
    }

    private boolean keptBytesAreWhole(SpibenchException failure) {
        if (!keptBytesErased) {
            return true;
        }
        try {
            return isReady(failure) && reader.readUntilAgreed(kept.ranges()).equals(kept);
        } catch (SpibenchException alsoFailed) {
            return false;
        }
    }

    private void restoreAfterFailure(BlockProtection protection, Protection before, SpibenchException failure) {
        try {
            if (isReady(failure)) {
                protection.restore(before);
                return;
            }
        } catch (SpibenchException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
        link.monitor()
                .warn(
                        "The chip's protection could not be put back. Run 'spibench flash protect' when the write is done.");
    }

    /** After a failure of the bridge or the contact the chip may still be busy, and is left alone. */
    private static boolean isReady(SpibenchException failure) {
        return failure.kind() != SpibenchException.Kind.BRIDGE && failure.kind() != SpibenchException.Kind.CHIP;
    }

    private void note(Phase phase, long startedNanos) {
        times.merge(phase, Duration.ofNanos(System.nanoTime() - startedNanos), Duration::plus);
    }
}
