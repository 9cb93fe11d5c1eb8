package spibench.devices.flash.internal.identify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.JedecId;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.link.AddressChecks;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.image.Image;

/** Compares the size that a chip is said to have with what can be seen of it. */
public final class SizeChecks {
    private static final int SMALLEST_CHIP = 32 * Numbers.KIB;

    /** The S25FL064L's size. */
    private static final int SMALLEST_WITH_FOUR_BYTE_MODE = 8 * Numbers.MIB;

    private SizeChecks() {}

    /** Addresses past the end of a chip wrap round and would overwrite its start. */
    public static void refuseIfSmaller(Link link, Chip chip, Optional<JedecId> id, Optional<Chip> described) {
        if (chip.programming().isPresent()
                && described.filter(table -> table.size() >= chip.size()).isEmpty()) {
            id.flatMap(ChipCatalog.standard()::withId)
                    .filter(die -> die.size() < chip.size())
                    .ifPresent(die -> {
                        throw link.failures()
                                .of(
                                        FailureCode.WRONG_CHIP,
                                        Message.of(
                                                        "This is not a {chip} of {size}: its ID is that of a {found} of {foundSize}.",
                                                        chip,
                                                        Numbers.size(chip.size()),
                                                        die,
                                                        Numbers.size(die.size()))
                                                .then("Check the chip's name and size."));
                    });
        }
    }

    /**
     * Either the ID or the SFDP table can be wrong about the size. The contents decide where they can; otherwise the ID
     * counts, and a write tests the size for itself.
     */
    public static Chip settle(Link link, Chip listed, Chip described) {
        if (listed.size() == described.size()) {
            return listed;
        }
        Chip chosen = listed;
        if (described.size() > listed.size()) {
            chosen = holdsDataAbove(link, listed.size(), described) ? described : listed;
        } else if (described.size()
                        >= listed.programming().map(Programming::sectorSize).orElse(1)
                && upper(link, described.size(), listed) == AddressChecks.Upper.SAME_DATA) {
            chosen = smaller(listed, described.size());
        }
        warnOfDisagreement(link, listed.size(), described.size(), chosen.size());
        return chosen;
    }

    /** For a chip that is not listed. Its ID's last byte is only a hint, since some makers have codes of their own. */
    public static Chip settle(Link link, JedecId id, Chip described) {
        int exponent = id.value() & 0xFF;
        if (exponent > Integer.numberOfTrailingZeros(Commands.THREE_BYTE_SPACE) || 1 << exponent <= described.size()) {
            return described;
        }
        Chip larger = described.withSize(1 << exponent);
        if (!holdsDataAbove(link, described.size(), larger)) {
            return described;
        }
        warnOfDisagreement(link, larger.size(), described.size(), larger.size());
        return larger;
    }

    public static void warnOfDisagreement(Link link, int byId, int byTable, int chosen) {
        link.monitor()
                .warn(Message.of(
                        "The chip's ID says {idSize}, but its SFDP table says {tableSize}. It may be relabelled. Using {size}.",
                        Numbers.size(byId),
                        Numbers.size(byTable),
                        Numbers.size(chosen)));
    }

    /** The chip with a kind of four-byte address that it is not seen to ignore, or else its first 16 MiB. */
    public static Chip withWorkingAddresses(Link link, Chip chip) {
        if (chip.addressing() == Addressing.THREE_BYTE) {
            return inItsPresentMode(link, chip);
        }
        AddressChecks.FourthByte stated = fourthByte(link, chip);
        if (stated != AddressChecks.FourthByte.TAKEN && chip.addressing() == Addressing.FOUR_BYTE_MODE) {
            // Only this way round: B7h could put a chip into a mode that E9h does not end.
            Chip other = chip.withAddressing(Addressing.FOUR_BYTE_OPCODES);
            if (fourthByte(link, other) == AddressChecks.FourthByte.TAKEN) {
                return other;
            }
        }
        if (stated != AddressChecks.FourthByte.IGNORED) {
            return chip;
        }
        Chip reachable = smaller(chip, Math.min(chip.size(), Commands.THREE_BYTE_SPACE));
        link.monitor()
                .warn(Message.of(
                        "The chip does not take four-byte addresses, as a {chip} does. It may be relabelled. Using only its first {size}.",
                        chip,
                        Numbers.size(reachable.size())));
        return reachable;
    }

    /** Some chips have a four-byte mode that their size does not need, and another program may have left them in it. */
    private static Chip inItsPresentMode(Link link, Chip chip) {
        link.useAddressing(Addressing.THREE_BYTE);
        if (chip.ids().isEmpty()
                || chip.size() < SMALLEST_WITH_FOUR_BYTE_MODE
                || !new AddressChecks(link).expectsFourthByte(chip.size())) {
            return chip;
        }
        Chip wide = chip.withAddressing(Addressing.FOUR_BYTE_OPCODES);
        if (fourthByte(link, wide) == AddressChecks.FourthByte.TAKEN) {
            return wide;
        }
        throw link.failures()
                .of(
                        FailureCode.WRONG_CHIP,
                        Message.of("The chip does not take three-byte addresses, as a {chip} does.", chip)
                                .then("Another program may have left it in four-byte mode. Switch it off and on."));
    }

    /** Says what is odd about a read of the whole chip. */
    public static void warnOfOddDump(Monitor monitor, Chip chip, Image dump) {
        if (Contents.isAll(0xFF, dump)) {
            monitor.warn(Message.of("Every byte of the chip is FF: it is blank."));
        } else if (Contents.isAll(0, dump)) {
            monitor.warn(Message.of(
                    "Every byte of the chip is 00. It may be protected against reading, or have too little power."));
        } else {
            int size = chip.size();
            while (size > SMALLEST_CHIP && repeats(dump, size / 2)) {
                size /= 2;
            }
            if (size < chip.size()) {
                monitor.warn(Message.of(
                        "The chip's contents repeat after {size}, so it may be smaller than a {chip}.",
                        Numbers.size(size),
                        chip));
            }
        }
    }

    private static boolean repeats(Image dump, int size) {
        return new Range(0, size)
                .split(SMALLEST_CHIP).stream()
                        .allMatch(piece -> Arrays.equals(
                                dump.bytes(piece), dump.bytes(new Range(piece.start() + size, piece.length()))));
    }

    private static Chip smaller(Chip chip, int size) {
        return size > Commands.THREE_BYTE_SPACE
                ? chip.withSize(size)
                : chip.withSize(size).withAddressing(Addressing.THREE_BYTE);
    }

    private static boolean holdsDataAbove(Link link, int size, Chip larger) {
        return (larger.addressing() == Addressing.THREE_BYTE
                        || fourthByte(link, larger) == AddressChecks.FourthByte.TAKEN)
                && upper(link, size, larger) == AddressChecks.Upper.OWN_DATA;
    }

    private static AddressChecks.Upper upper(Link link, int size, Chip chip) {
        link.useAddressing(chip.addressing());
        return new AddressChecks(link).above(size, chip.size());
    }

    private static AddressChecks.FourthByte fourthByte(Link link, Chip chip) {
        link.useAddressing(chip.addressing());
        return new AddressChecks(link).fourthByte(chip.size());
    }

    /** Most chips wrap at their end, so the fingerprint should come round again there and no sooner. */
    public static void warnIfFontsDisagree(Link link, Chip chip) {
        Fingerprint print = chip.fingerprint().orElseThrow();
        if (FingerprintSearch.holds(
                link, Optional.of(new Fingerprint((print.address() + chip.size() / 2) % chip.size(), print.hex())))) {
            link.monitor()
                    .warn(Message.of(
                            "The chip's contents repeat after {size}, so it may be smaller than a {chip}.",
                            Numbers.size(chip.size() / 2),
                            chip));
        } else if (print.range().end() + chip.size() <= Commands.THREE_BYTE_SPACE) {
            Fingerprint wrapped = new Fingerprint(print.address() + chip.size(), print.hex());
            byte[] beyond = link.retrying(() -> link.readOnce(List.of(wrapped.range())));
            if (!Contents.isUniform(beyond) && !FingerprintSearch.holds(link, Optional.of(wrapped))) {
                link.monitor()
                        .warn(Message.of(
                                        "There is more data past {size}, so the chip may be larger than a {chip}.",
                                        Numbers.size(chip.size()),
                                        chip)
                                .then("Set its size to read all of it."));
            }
        }
    }
}
