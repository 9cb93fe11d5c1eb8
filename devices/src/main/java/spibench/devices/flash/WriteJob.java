package spibench.devices.flash;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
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
import spibench.devices.chip.Eraser;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.Mismatch;
import spibench.devices.flash.internal.plan.Steps;
import spibench.devices.flash.internal.write.BlockProtection;
import spibench.devices.flash.internal.write.ProtectionState;
import spibench.devices.flash.internal.write.ShieldedMonitor;
import spibench.devices.flash.internal.write.Surprise;
import spibench.devices.flash.internal.write.WritePass;
import spibench.devices.image.Image;

/**
 * Carries out a prepared write: lifts the protection, saves the neighbours, changes the chip and verifies it. If the
 * chip does something unexpected, the job puts back what that took, and plans the rest again.
 */
final class WriteJob implements WritePass.Log {
    /** More than it takes to correct every erase of a chip. */
    private static final int MOST_SURPRISES = 6;

    private final Link link;
    private final Chip chip;
    private final Findings findings;
    private final WritePreparer preparer;
    private final SavedBytes saved;
    private final ShieldedMonitor monitor;
    private final ChipReader reader;
    private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
    private final List<Steps.Erase> erased = new ArrayList<>();
    private final List<Range> programmed = new ArrayList<>();
    private final List<Range> restored = new ArrayList<>();
    private final List<Range> verified = new ArrayList<>();
    private Image kept = Image.EMPTY;
    private int surprises;

    WriteJob(Link link, Chip chip, Findings findings, WritePreparer preparer, RecoveryStore recovery) {
        this.link = link;
        this.chip = chip;
        this.findings = findings;
        this.preparer = preparer;
        this.saved = new SavedBytes(recovery, chip);
        this.monitor = new ShieldedMonitor(link.monitor());
        this.reader = new ChipReader(link);
    }

    WriteResult run(PreparedWrite write) {
        times.put(Phase.COMPARE, write.time());
        Monitor caller = link.monitor();
        link.reportTo(monitor);
        try {
            if (!write.plan().isEmpty()) {
                changeUnprotected(write);
            }
        } catch (SpibenchException failure) {
            if (failure instanceof ChipException && failure.failureCode() == FailureCode.CANCELLED) {
                monitor.rethrow();
            }
            monitor.thrown().ifPresent(failure::addSuppressed);
            throw failure;
        } finally {
            link.reportTo(caller);
        }
        monitor.rethrow();
        erased.sort(Comparator.comparingInt(erase -> erase.range().start()));
        programmed.sort(Comparator.comparingInt(Range::start));
        return new WriteResult(
                WritePlan.of(
                        new Steps(
                                erased,
                                programmed,
                                Range.joined(verified),
                                write.plan().estimate()),
                        Range.joined(restored)),
                times);
    }

    private void changeUnprotected(PreparedWrite write) {
        BlockProtection protection = new BlockProtection(link, chip);
        ProtectionState before = protection.read();
        if (!before.guardsAny()) {
            changeWithRecovery(write);
            return;
        }
        if (!write.options().contains(WriteOption.UNPROTECT)) {
            throw refusal(before);
        }
        try {
            protection.set(false);
            changeWithRecovery(write);
        } catch (RuntimeException failure) {
            restoreAfterFailure(protection, before, failure);
            throw failure;
        }
        protection.restore(before);
    }

    private ChipException refusal(ProtectionState protection) {
        Message finding = protection.locks().isPresent()
                ? Message.of("The chip is write-protected by block locks, which it sets at every power-up.")
                : Message.of("The chip is write-protected (status {status}).", Numbers.hexByte(protection.status()));
        Message cure = chip.programming().orElseThrow().canProtect()
                ? finding.then("Allow the write to lift the protection.")
                : finding.then("spibench knows no command that lifts this on a {chip}.", chip)
                        .then("If it is an ordinary flash, choose that chip by name.");
        return new ChipException(FailureCode.PROTECTED, cure.then("Nothing was changed."));
    }

    private void changeWithRecovery(PreparedWrite write) {
        try {
            change(write, Image.EMPTY, write.image().span().end());
        } catch (SpibenchException failure) {
            Optional<Path> file = saved.neededFile();
            if (file.isPresent() && !savedBytesAreWhole(failure)) {
                throw new UnfinishedWriteException(failure, file.get());
            }
            saved.keep(Image.EMPTY);
            throw failure;
        }
    }

    /**
     * Makes the chip hold the write's image, and verifies it.
     *
     * @param alsoKept bytes that must stay in the recovery file meanwhile
     * @param end the address up to which the chip must be shown not to wrap
     */
    private void change(PreparedWrite write, Image alsoKept, int end) {
        Image neighbours = write.seen().neighbours();
        Image target = Image.union(List.of(write.image(), neighbours));
        keep(Contents.overlay(alsoKept, neighbours));
        restored.addAll(neighbours.ranges());
        Optional<Surprise> surprise =
                new WritePass(link, chip, findings, this).run(write.steps(), target, !neighbours.isEmpty(), end);
        if (surprise.isPresent()) {
            putBack(surprise.get(), Contents.overlay(surprise.get().lost(), kept));
            change(
                    end == 0
                            ? preparer.prepareRepair(write.image())
                            : preparer.prepare(write.image(), write.options(), false),
                    alsoKept,
                    end);
            return;
        }
        long started = System.nanoTime();
        Optional<Mismatch> mismatch = reader.compareAll(write.steps().verified(), target, Phase.VERIFY);
        spent(Phase.VERIFY, started);
        verified.addAll(write.steps().verified());
        if (mismatch.isPresent()) {
            change(preparer.prepareRepair(Contents.only(target, notBlankAfterAll(write, mismatch.get()))), alsoKept, 0);
        }
        keep(alsoKept);
    }

    /** The sectors that failed their verify. That is the chip's fault unless all were taken to be blank without being read. */
    private List<Range> notBlankAfterAll(PreparedWrite write, Mismatch mismatch) {
        int size = findings.programming().orElseThrow().sectorSize();
        List<Range> sectors = new ArrayList<>();
        for (int at = mismatch.address(); at >= 0; at = mismatch.wrong().nextSetBit((at / size + 1) * size)) {
            sectors.add(new Range(at / size * size, size));
        }
        if (!Ranges.without(sectors, write.seen().unread()).isEmpty()) {
            throw new MismatchException(
                    FailureCode.VERIFY_FAILED,
                    mismatch,
                    true,
                    Message.of(
                            "The write did not take: the chip is worn or protected there, or its supply is weak. Try again, or replace the chip."));
        }
        return sectors;
    }

    /** Learns from the surprise and restores these bytes. Fails if the write cannot go on after that. */
    private void putBack(Surprise surprise, Image lost) {
        keep(lost);
        saved.touching(lost.span());
        if (++surprises > MOST_SURPRISES) {
            throw new ChipException(
                    FailureCode.ERASE_OVERRAN,
                    Message.of("The chip's erases keep doing something other than a {chip}'s.", chip)
                            .then("Check the chip's name and size."));
        }
        if (surprise instanceof Surprise.Overran overran) {
            Eraser stated = overran.eraser();
            findings.correct(stated, Optional.of(Eraser.of(stated.opcode(), overran.size())));
            monitor.warn(Message.of(
                    "On this chip the command {opcode} erases {actual}, not {stated}. Putting back what it took.",
                    Numbers.hexByte(stated.opcode()),
                    Numbers.size(overran.size()),
                    Numbers.size(stated.size())));
        } else if (surprise instanceof Surprise.FellShort fellShort) {
            useOtherErases(fellShort);
        }
        if (!lost.isEmpty()) {
            monitor.withoutStopping(() -> change(preparer.prepareRepair(lost), lost, 0));
        }
        if (surprise instanceof Surprise.Wrapped wrapped) {
            throw new ChipException(
                    FailureCode.ADDRESS_WRAPS,
                    Message.of(
                                    "The chip is smaller than a {chip}: it holds at most {size}, and higher addresses wrap round to its start.",
                                    chip,
                                    Numbers.size(wrapped.size()))
                            .then("It may be a counterfeit. The bytes that showed this were put back."));
        }
    }

    private void useOtherErases(Surprise.FellShort erase) {
        erased.remove(erased.size() - 1);
        Message finding = Message.of(
                "The command {opcode} did not erase the chip at {address}.",
                Numbers.hexByte(erase.eraser().opcode()),
                Numbers.address(erase.address()));
        if (findings.correct(erase.eraser(), Optional.empty())) {
            monitor.warn(finding.then("Using its other erases."));
            return;
        }
        Message cause = finding.then(
                "The chip may be protected in a way that spibench cannot see, or it is not a {chip}.", chip);
        throw erased.isEmpty()
                        && programmed.isEmpty()
                        && erase.address() % erase.eraser().size() == 0
                ? new ChipException(FailureCode.PROTECTED, cause.then("Nothing was changed."))
                : new SpibenchException(FailureCode.VERIFY_FAILED, cause);
    }

    private void keep(Image bytes) {
        kept = bytes;
        saved.keep(bytes);
    }

    @Override
    public void atRisk(Image bytes) {
        saved.keep(Contents.overlay(kept, bytes));
        saved.touching(bytes.span());
    }

    @Override
    public void erasing(Steps.Erase erase) {
        saved.touching(erase.range());
        erased.add(erase);
    }

    @Override
    public void programming(Range page) {
        programmed.add(page);
    }

    @Override
    public void spent(Phase phase, long sinceNanos) {
        times.merge(phase, Duration.ofNanos(System.nanoTime() - sinceNanos), Duration::plus);
    }

    private boolean savedBytesAreWhole(SpibenchException failure) {
        try {
            return isReady(failure)
                    && reader.readUntilAgreed(saved.bytes().ranges()).equals(saved.bytes());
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
        monitor.warn(Message.of("The chip's protection could not be put back.")
                .then("Protect the chip again when the write is done."));
    }

    /** After a failure of the bridge or the contact the chip may still be busy, and is left alone. */
    private static boolean isReady(RuntimeException failure) {
        return failure instanceof SpibenchException known
                && switch (known.failureCode()) {
                    case ADDRESS_WRAPS, ERASE_OVERRAN, WRONG_CHIP -> true;
                    default ->
                        known.kind() != SpibenchException.Kind.BRIDGE && known.kind() != SpibenchException.Kind.CHIP;
                };
    }
}
