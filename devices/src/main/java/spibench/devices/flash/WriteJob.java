package spibench.devices.flash;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Monitor.Phase;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.WritePlan.Erase;
import spibench.devices.flash.internal.Fill;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.ContactProbe;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.Status;
import spibench.devices.flash.internal.write.BlockProtection;
import spibench.devices.flash.internal.write.ChipWriter;
import spibench.devices.flash.internal.write.ProtectionState;
import spibench.devices.flash.internal.write.ShieldedMonitor;
import spibench.devices.image.Image;

/** Carries out a prepared write: lifts the protection, saves the neighbours, changes the chip and verifies it. */
final class WriteJob {
    private final Link link;
    private final Chip chip;
    private final PreparedWrite write;
    private final WritePlan plan;
    private final ChipReader reader;
    private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
    private final Image kept;
    private final Image target;
    private boolean keptBytesErased;

    WriteJob(Link link, Chip chip, PreparedWrite write) {
        this.link = link;
        this.chip = chip;
        this.write = write;
        this.plan = write.plan();
        this.reader = new ChipReader(link);
        this.kept = write.seen().neighbours();
        this.target = Image.union(List.of(write.image(), kept));
        times.put(Phase.COMPARE, write.time());
    }

    WriteResult run(RecoveryStore recovery) {
        Monitor caller = link.monitor();
        ShieldedMonitor shield = new ShieldedMonitor(caller);
        link.reportTo(shield);
        try {
            if (!plan.isEmpty()) {
                changeUnprotected(recovery);
            }
        } catch (SpibenchException failure) {
            if (failure instanceof ChipException && failure.failureCode() == FailureCode.CANCELLED) {
                shield.rethrow();
            }
            shield.thrown().ifPresent(failure::addSuppressed);
            throw failure;
        } finally {
            link.reportTo(caller);
        }
        shield.rethrow();
        return new WriteResult(plan, times);
    }

    private void changeUnprotected(RecoveryStore recovery) {
        BlockProtection protection = new BlockProtection(link, chip);
        ProtectionState before = protection.read();
        if (!before.guardsAny()) {
            changeWithRecovery(recovery);
            return;
        }
        if (!write.allows(WriteOption.UNPROTECT)) {
            throw refusal(before);
        }
        protection.set(false);
        try {
            changeWithRecovery(recovery);
        } catch (RuntimeException failure) {
            restoreAfterFailure(protection, before, failure);
            throw failure;
        }
        protection.restore(before);
    }

    private ChipException refusal(ProtectionState protection) {
        Message finding =
                Message.of("The chip is write-protected (status {status}).", Numbers.hexByte(protection.status()));
        Message cure = chip.programming().orElseThrow().protectBits() == 0
                ? finding.then("spibench knows no command that lifts this on a {chip}.", chip)
                        .then("If it is an ordinary flash, choose that chip by name.")
                : finding.then("Allow the write to lift the protection.");
        return new ChipException(FailureCode.PROTECTED, cure.then("Nothing was changed."));
    }

    private void changeWithRecovery(RecoveryStore recovery) {
        // An erase leaves blank neighbours as they were.
        Optional<Path> saved = Fill.isBlank(kept) ? Optional.empty() : Optional.of(recovery.save(chip, kept));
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
        ChipWriter writer = ChipWriter.open(link, chip);
        if (plan.verified().stream().anyMatch(link::probeLiesIn)) {
            link.useProbe(ContactProbe.ofStatus(Status.read(link).first()));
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
                throw link.failures()
                        .interrupted(Message.of("Interrupted before {address}.", Numbers.address(next.start())));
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
        int sector = chip.programming().orElseThrow().sectorSize();
        int sectorEnd = (step.start() / sector + 1) * sector;
        return step.equals(chip.whole()) && kept.isEmpty() ? sectorEnd : Math.max(sectorEnd, step.end());
    }

    private void verify() {
        long started = System.nanoTime();
        reader.compare(plan.verified(), target, Phase.VERIFY).ifPresent(mismatch -> {
            throw new MismatchException(
                    FailureCode.VERIFY_FAILED,
                    mismatch,
                    Message.of(
                            "The write did not take: the chip is worn or protected there, or its supply is weak. Try again, or replace the chip."));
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

    private void restoreAfterFailure(BlockProtection protection, ProtectionState before, RuntimeException failure) {
        try {
            if (isReady(failure)) {
                protection.restore(before);
                return;
            }
        } catch (SpibenchException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
        link.monitor()
                .warn(Message.of("The chip's protection could not be put back.")
                        .then("Protect the chip again when the write is done."));
    }

    /** After a failure of the bridge or the contact the chip may still be busy, and is left alone. */
    private static boolean isReady(RuntimeException failure) {
        return failure instanceof SpibenchException known
                && known.kind() != SpibenchException.Kind.BRIDGE
                && known.kind() != SpibenchException.Kind.CHIP;
    }

    private void note(Phase phase, long startedNanos) {
        times.merge(phase, Duration.ofNanos(System.nanoTime() - startedNanos), Duration::plus);
    }
}
