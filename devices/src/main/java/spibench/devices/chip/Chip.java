package spibench.devices.chip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;

/** One model of font ROM or SPI flash. */
public final class Chip {
    /** The largest chip, and so the largest image, that spibench handles. */
    public static final int LARGEST_SIZE = 256 * Numbers.MIB;

    static final int THREE_BYTE_LIMIT = 16 * Numbers.MIB;

    private final String name;
    private final String maker;
    private final int size;
    private final List<JedecId> ids;
    private final Traits traits;
    private final @Nullable FontRom fontRom;
    private final @Nullable CatalogFacts listed;

    Chip(
            String name,
            String maker,
            int size,
            List<JedecId> ids,
            Traits traits,
            @Nullable FontRom fontRom,
            @Nullable CatalogFacts listed) {
        if (size < 1 || size > LARGEST_SIZE) {
            throw new InputException(Message.of(
                    "A chip of {size} is not supported. The size must be from 1 byte to {largest}.",
                    Numbers.size(size),
                    Numbers.size(LARGEST_SIZE)));
        }
        this.name = name;
        this.maker = maker;
        this.size = size;
        this.ids = List.copyOf(ids);
        this.traits = traits;
        this.fontRom = fontRom;
        this.listed = listed;
    }

    /** A chip of which only the size is known, and which can therefore only be read. */
    public static Chip ofSize(int size) {
        return new Chip(
                "unknown",
                "unknown",
                size,
                List.of(),
                Traits.readOnly(
                        usualAddressing(size),
                        Message.of("its commands are not known; describe it in a chip file and use that")),
                null,
                null);
    }

    /** The chip that an SFDP table describes, if there is a valid one. {@code sfdp} reads a part of the table. */
    public static Optional<Chip> fromSfdp(JedecId id, Function<Range, byte[]> sfdp) {
        return Sfdp.describe(id, sfdp);
    }

    static Addressing usualAddressing(int size) {
        return size > THREE_BYTE_LIMIT ? Addressing.FOUR_BYTE_MODE : Addressing.THREE_BYTE;
    }

    /** The same chip with another capacity. */
    public Chip withSize(int newSize) {
        if (newSize == size) {
            return this;
        }
        if (fontRom != null
                && !fontRom.userArea().isEmpty()
                && (fontRom.userArea().start() > 0
                        || newSize <= fontRom.userArea().end())) {
            throw new InputException(Message.of(
                    "A size of {size} would move the {chip}'s user area. Describe the chip in a chip file.",
                    Numbers.size(newSize),
                    name));
        }
        if (traits.programming() != null && newSize % traits.programming().sectorSize() != 0) {
            throw new InputException(Message.of(
                    "{size} is not a whole number of the {chip}'s sectors. Write a size such as 8M.",
                    Numbers.size(newSize),
                    name));
        }
        return new Chip(name, maker, newSize, ids, traits.resized(newSize), fontRom, listed);
    }

    /** The same chip with only the commands that every writable font ROM has: no status write, power-down or block erase. */
    public Chip withFontRomCommands() {
        return with(traits.withFontRomCommands());
    }

    /** The same chip, driven with another kind of address. */
    public Chip withAddressing(Addressing addressing) {
        Programming own = traits.programming();
        if (own == null || addressing != Addressing.FOUR_BYTE_OPCODES) {
            return with(traits.with(addressing, own));
        }
        // Every chip with four-byte opcodes has them for these two erases, and many for no other.
        List<Eraser> wide = own.erasers().stream()
                .filter(eraser -> eraser.opcode() == 0x20 || eraser.opcode() == 0xD8)
                .toList();
        return with(
                wide.isEmpty()
                        ? Traits.readOnly(addressing, Message.of("none of its erases has a four-byte form"))
                        : traits.with(addressing, own.withErasers(wide)));
    }

    /**
     * A catalogue's entry with the erases that the chip in the socket lists for itself. The entry has only those that all
     * parts with its ID share. A user's own description is left as it is.
     *
     * @param described from {@link #fromSfdp}
     */
    public Chip refinedBy(Chip described) {
        Programming own = traits.programming();
        Programming told = described.traits.programming();
        if (listed == null || own == null || told == null || described.size != size || isFontRom()) {
            return this;
        }
        List<Eraser> erasers = new ArrayList<>();
        for (Eraser eraser : told.erasers()) {
            Optional<Eraser> known = own.erasers().stream()
                    .filter(each -> each.opcode() == eraser.opcode())
                    .findFirst();
            if (known.isPresent()) {
                // Where the two disagree, the larger size is the safe one to plan for.
                erasers.add(known.get().size() >= eraser.size() ? known.get() : eraser);
            } else if (addressing() != Addressing.FOUR_BYTE_OPCODES) {
                erasers.add(eraser);
            }
        }
        if (erasers.isEmpty()) {
            return this;
        }
        own.erasers().stream().filter(Eraser::isChipErase).forEach(erasers::add);
        return with(traits.with(addressing(), own.withErasers(erasers)));
    }

    private Chip with(Traits other) {
        return new Chip(name, maker, size, ids, other, fontRom, listed);
    }

    Traits traits() {
        return traits;
    }

    Optional<CatalogFacts> listed() {
        return Optional.ofNullable(listed);
    }

    public String name() {
        return name;
    }

    /** The other parts that this entry stands for, since they give the same ID or hold the same fonts. */
    public List<String> otherNames() {
        return listed == null ? List.of() : listed.otherNames();
    }

    public String maker() {
        return maker;
    }

    public int size() {
        return size;
    }

    /** Every address. */
    public Range whole() {
        return new Range(0, size);
    }

    /** The answers to 9Fh that mean this chip. A font ROM has none, since it may give any. */
    public List<JedecId> ids() {
        return ids;
    }

    /** The bytes after the ID, in hex, that tell this entry from others with the same ID. Usually there are none. */
    public String extendedId() {
        return listed == null ? "" : listed.extendedId();
    }

    public boolean isFontRom() {
        return fontRom != null;
    }

    /** A font ROM's user area, which may be empty; all of any other chip. */
    public Range userArea() {
        return fontRom == null ? whole() : fontRom.userArea();
    }

    /** All that is not the user area. */
    public Range fontArea() {
        Range user = userArea();
        return user.start() == 0 ? Range.between(user.end(), size) : new Range(0, user.start());
    }

    public Optional<Fingerprint> fingerprint() {
        return Optional.ofNullable(fontRom).map(FontRom::fingerprint);
    }

    /** Bytes that tell this font ROM from others with the same fingerprint. */
    public Optional<Fingerprint> landmark() {
        return Optional.ofNullable(fontRom).map(FontRom::landmark);
    }

    public Frequency fastestClock() {
        return traits.clock();
    }

    /** The least time that CS# stays high between commands. */
    public Duration deselectTime() {
        return traits.deselect();
    }

    /** The time to enter or leave deep power-down; empty if the chip has no such command. */
    public Optional<Duration> powerDownTime() {
        return Optional.ofNullable(traits.powerDown());
    }

    /** Whether it runs on 1.8 V, which the bridges' 3.3 V would damage. */
    public boolean isLowVoltage() {
        return traits.lowVoltage();
    }

    /** In volts, where known: a range such as {@code 2.7-3.6}, or a nominal value. */
    public Optional<String> supply() {
        return Optional.ofNullable(traits.supply());
    }

    /** Empty if no part with this ID is known to have a unique ID. */
    public Optional<UniqueIdCommand> uniqueIdCommand() {
        return Optional.ofNullable(traits.uniqueId());
    }

    public Addressing addressing() {
        return traits.addressing();
    }

    /** Empty for a chip that spibench only reads. */
    public Optional<Programming> programming() {
        return Optional.ofNullable(traits.programming());
    }

    /** Why {@link #programming} is empty, as the end of a sentence. */
    public String readOnlyBecause() {
        return readOnlyReason().toString();
    }

    /** As {@link #readOnlyBecause}, for a front end with words of its own. */
    public Message readOnlyReason() {
        return traits.readOnlyBecause();
    }

    @Override
    public String toString() {
        return name;
    }
}
