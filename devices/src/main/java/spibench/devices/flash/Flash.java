package spibench.devices.flash;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Monitor.Phase;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.identify.FirstContact;
import spibench.devices.flash.internal.identify.SizeChecks;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.write.BlockProtection;
import spibench.devices.flash.internal.write.ProtectionState;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;

/**
 * A font ROM or SPI flash in a socket. No method reports success on data that it has not checked, and none changes a
 * byte that it was not given.
 *
 * <pre>{@code
 * try (Bridge bridge = Bridges.open();
 *         Flash flash = Flash.on(bridge.spi(Wiring.DEFAULT)).connect()) {
 *     flash.write(Image.of(0, logo));
 * }
 * }</pre>
 *
 * <p>Every method that uses the chip throws a {@link ChipException} if the contact fails or the monitor cancels the job,
 * and a {@link BridgeException} if the bridge is lost or closed. A range outside the chip is an {@link InputException}.
 */
public final class Flash implements AutoCloseable {
    private final Link link;
    private final Identity identity;
    private final RecoveryStore recovery;

    private final Findings findings;
    private final List<Range> spared;

    private Flash(Link link, Identity identity, RecoveryStore recovery, Findings findings, List<Range> spared) {
        this.findings = findings;
        this.spared = spared;
        this.link = link;
        this.identity = identity;
        this.recovery = recovery;
    }

    /** Starts the settings for a chip on this bus. */
    public static Builder on(SpiBus bus) {
        return new Builder(bus);
    }

    public Identity identity() {
        return identity;
    }

    public Chip chip() {
        return identity.chip();
    }

    /** The clock in use, which read errors may have lowered. */
    public Frequency clock() {
        return link.clock();
    }

    /** Fails with a {@link ChipException} if the chip no longer answers. It costs one USB round trip. */
    public void checkContact() {
        link.checkContact();
    }

    /**
     * The unique ID that the factory gave the chip, in lower-case hex, read anew at each call. Empty if it has none. A font
     * ROM is never asked, since its datasheet lists no such command.
     */
    public Optional<String> uniqueId() {
        return chip().uniqueIdCommand().flatMap(new FirstContact(link)::readUniqueId);
    }

    /** The same connection, but its writes erase this range only where they must, and then a sector at a time. */
    public Flash sparing(Range range) {
        return new Flash(
                link,
                identity,
                recovery,
                findings,
                Stream.concat(spared.stream(), Stream.of(range)).toList());
    }

    /** Reads in one pass, and then up to 128 KiB of it again. */
    public byte[] read(Range range) {
        return read(List.of(range)).bytes(range);
    }

    /** Reads many ranges, which may overlap and be in any order, in few USB round trips. A read of the whole chip warns if its contents repeat, or are all FF or all 00. */
    public Image read(List<Range> ranges) {
        return read(ranges, ChipReader.USUAL_SAMPLE);
    }

    /** As {@link #read(List)}, but reads every byte twice. */
    public Image readTwice(List<Range> ranges) {
        return read(ranges, Chip.LARGEST_SIZE);
    }

    private Image read(List<Range> ranges, int sampleSize) {
        Image found = link.leavingThreeBytes(() -> new ChipReader(link).read(inChip(ranges), sampleSize));
        if (found.covers(chip().whole())) {
            SizeChecks.warnOfOddDump(link.monitor(), chip(), found);
        }
        return found;
    }

    /** Throws a {@link MismatchException}, which tells every wrong byte, unless the chip holds the image. */
    public void verify(Image image) {
        link.leavingThreeBytes(() -> new ChipReader(link).compareAll(inChip(image.ranges()), image, Phase.VERIFY))
                .ifPresent(mismatch -> {
                    throw new MismatchException(
                            FailureCode.MISMATCH,
                            mismatch,
                            true,
                            Message.of("Check the file and its offset, or write it again."));
                });
    }

    /** Throws a {@link MismatchException} unless every byte is FF. A later write on this connection does not read the range again. */
    public void blankCheck(Range range) {
        findings.changing(List.of(range));
        link.leavingThreeBytes(() -> new ChipReader(link).compare(inChip(List.of(range)), Image.EMPTY, Phase.VERIFY))
                .ifPresent(mismatch -> {
                    throw new MismatchException(
                            FailureCode.NOT_BLANK, mismatch, false, Message.of("It is not blank; erase it first."));
                });
        findings.foundBlank(range);
    }

    /** What {@link #write} would do. It only reads. */
    public WritePlan plan(Image image, WriteOption... options) {
        return prepare(image, options).plan();
    }

    /**
     * Plans a write for {@link #commit}. It only reads.
     *
     * @throws ChipException if the chip can only be read, or the write would change fonts
     */
    public PreparedWrite prepare(Image image, WriteOption... options) {
        return link.leavingThreeBytes(() -> prepare(image, true, options));
    }

    /**
     * Carries out a prepared write, which may come from an earlier connection. It first checks that this is the same chip,
     * by its identity, a sample of its contents, and the bytes that the plan keeps.
     *
     * @throws ChipException with {@code PLAN_CHANGED} if it is not; nothing has been changed then
     * @throws MismatchException as {@link #write} does
     * @throws UnfinishedWriteException as {@link #write} does
     */
    public WriteResult commit(PreparedWrite write) {
        return link.leavingThreeBytes(() -> {
            preparer().requireUnchanged(write);
            findings.forgetProofs();
            return run(write);
        });
    }

    /**
     * Makes the chip hold the image with the least work, keeps every other byte, and verifies all that it touched. An
     * exception from the monitor stops the write where the chip is whole, and is thrown once the protection is back.
     *
     * @throws ChipException if the chip is protected or can only be read, or the write would change fonts, or the chip turns out to be smaller than its ID says
     * @throws MismatchException if the chip does not hold the bytes afterwards
     * @throws UnfinishedWriteException if it failed while bytes outside the image were erased
     */
    public WriteResult write(Image image, WriteOption... options) {
        return link.leavingThreeBytes(() -> run(prepare(image, false, options)));
    }

    /**
     * Puts back the bytes that a failed write saved, and deletes the file if it is one of the {@link RecoveryStore}'s.
     * Otherwise it is like {@link #write}.
     *
     * @throws ChipException with {@code WRONG_CHIP} if the file was saved from another model
     * @throws InputException if the file cannot be read
     */
    public WriteResult restore(Path recoveryFile, WriteOption... options) {
        Image saved = ImageFile.read(recoveryFile, Optional.of(ImageFormat.HEX), OptionalLong.empty())
                .placeOn(chip());
        RecoveryStore.requireSameModel(recoveryFile, chip());
        WriteResult result = write(saved, options);
        recovery.settle(recoveryFile, chip());
        return result;
    }

    /** Makes every byte of the range FF, and keeps the others. */
    public WriteResult erase(Range range, WriteOption... options) {
        return write(blankImage(range), options);
    }

    /** The image that {@link #erase} writes, for {@link #plan}. */
    public Image blankImage(Range range) {
        inChip(List.of(range));
        return Image.filled(range, (byte) 0xFF);
    }

    public Protection protection() {
        return Protection.of(link.leavingThreeBytes(new BlockProtection(link, chip())::read));
    }

    /**
     * Protects the whole chip, or none of it.
     *
     * @throws ChipException with {@code LOCKED} if the chip does not allow that
     */
    public void setProtected(boolean on) {
        ProtectionState before = link.leavingThreeBytes(() -> new BlockProtection(link, chip()).set(on));
        boolean locksItself = before.locks().isPresent()
                || chip().programming()
                        .filter(own -> own.locking().statusEnable() != Commands.WRITE_ENABLE)
                        .isPresent();
        if (!on && locksItself) {
            link.monitor().warn(Message.of("The chip will lock itself again at its next power-up."));
        }
    }

    /** Puts the chip into deep power-down. The next {@link Builder#connect} wakes it. */
    public void sleep() {
        Duration time = chip().powerDownTime()
                .orElseThrow(() -> new InputException(Message.of(
                        "spibench knows no deep power-down command for the {chip}, so none was sent. The chip rests while CS# is high.",
                        chip())));
        link.bus().run(new SpiBatch().write(Commands.of(Commands.SLEEP)).pause(time));
    }

    /** Does nothing: every method leaves a large chip in three-byte mode, as its own board expects. The bridge stays open. */
    @Override
    public void close() {}

    private PreparedWrite prepare(Image image, boolean forLater, WriteOption... options) {
        inChip(List.of(image.span()));
        return preparer().prepare(image, Set.copyOf(List.of(options)), forLater);
    }

    private WriteResult run(PreparedWrite write) {
        return new WriteJob(link, chip(), findings, preparer(), recovery).run(write);
    }

    private WritePreparer preparer() {
        return new WritePreparer(link, identity, findings, spared);
    }

    private List<Range> inChip(List<Range> ranges) {
        for (Range range : ranges) {
            if (!chip().whole().contains(range)) {
                throw new InputException(Message.of(
                                "{range} reaches past the end of the {chip}, which holds {size} ({whole}).",
                                range,
                                chip(),
                                Numbers.size(chip().size()),
                                chip().whole())
                        .then("Check the offset and the length."));
            }
        }
        return Range.joined(ranges);
    }

    /** The settings for a connection. All are optional. */
    public static final class Builder {
        private final SpiBus bus;
        private Optional<Chip> chip = Optional.empty();
        private OptionalInt size = OptionalInt.empty();
        private @Nullable Frequency clock;
        private Monitor monitor = Monitor.SILENT;
        private RecoveryStore recovery = RecoveryStore.standard();

        private Builder(SpiBus bus) {
            this.bus = bus;
        }

        /** The chip to expect. Without it the chip is identified. */
        public Builder chip(Chip expected) {
            chip = Optional.of(expected);
            return this;
        }

        /** Overrides the chip's capacity, and lets a chip that cannot be identified be read. */
        public Builder size(int bytes) {
            size = OptionalInt.of(bytes);
            return this;
        }

        /** A clock that read errors will not lower. Default: the fastest that chip and bridge allow. */
        public Builder clock(Frequency fixed) {
            clock = fixed;
            return this;
        }

        public Builder monitor(Monitor watcher) {
            monitor = watcher;
            return this;
        }

        /** Where a write saves the neighbours that it must erase. Default: {@link RecoveryStore#standard}. */
        public Builder recovery(RecoveryStore store) {
            recovery = store;
            return this;
        }

        /**
         * Wakes the chip, identifies it and checks the contact. It may be called again for the next chip.
         *
         * @throws ChipException if no chip answers, it is not the one expected, or nothing identifies it
         */
        public Flash connect() {
            Link link = new Link(bus, monitor, clock, ChipException::new);
            Identity identity = link.leavingThreeBytes(() -> new Identifier(link).identify(chip, size));
            if (clock != null && clock.compareTo(identity.chip().fastestClock()) > 0) {
                monitor.warn(Message.of(
                        "{clock} is above the {chip}'s limit; using {actual}.", clock, identity.chip(), link.clock()));
            } else if (clock != null && link.clock().hertz() > clock.hertz() + 1) {
                monitor.warn(Message.of(
                        "This bridge has no clock as slow as {clock}; using {actual}.", clock, link.clock()));
            }
            return new Flash(link, identity, recovery, new Findings(identity.chip()), List.of());
        }
    }
}
