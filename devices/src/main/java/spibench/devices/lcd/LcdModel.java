package spibench.devices.lcd;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;

/** The driver chips, as far as a program can tell them apart. They share their frames, and differ in what is listed here. */
@SuppressWarnings("ImmutableEnumChecker") // its lists and sets are unmodifiable
public enum LcdModel {
    /** The 64-pin GN1622B and GN1622C, the HT1622 and the TM1622. */
    GN1622(
            32,
            8,
            List.of("gn1622", "gn1622b", "gn1622c", "ht1622", "tm1622"),
            new Limits(2.7, 5.2),
            new Limits(22 / 32.0, 40 / 32.0),
            LcdCommand.Group.TONE),
    /** The 44-pin package, which has 24 SEG lines and no buzzer pins. */
    GN1622A(24, 8, List.of("gn1622a"), new Limits(2.7, 5.2), new Limits(22 / 32.0, 40 / 32.0)),
    /** The HT1621 and its copies, which must be told the glass's {@link Bias}. */
    HT1621(
            32,
            4,
            List.of("ht1621", "ht1621b", "tm1621", "tm1621b", "tm1621c", "tm1621d", "et1621"),
            new Limits(2.4, 5.2),
            null,
            LcdCommand.Group.TONE,
            LcdCommand.Group.HT1621);

    /** A datasheet's lowest and highest value. */
    public record Limits(double least, double most) {}

    private final int segs;
    private final int coms;
    private final List<String> markings;
    private final Limits volts;
    private final @Nullable Limits oscillator;
    private final Set<LcdCommand.Group> commands;

    LcdModel(
            int segs,
            int coms,
            List<String> markings,
            Limits volts,
            @Nullable Limits oscillator,
            LcdCommand.Group... commands) {
        this.segs = segs;
        this.coms = coms;
        this.markings = markings;
        this.volts = volts;
        this.oscillator = oscillator;
        this.commands = Collections.unmodifiableSet(EnumSet.of(LcdCommand.Group.COMMON, commands));
    }

    /**
     * The model for the marking on a chip, in any letter case.
     *
     * @throws InputException if it is not known
     */
    public static LcdModel named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(Message.of(
                        "Unknown LCD driver '{name}'. Choose from: {choices}.",
                        name,
                        Stream.of(values())
                                .flatMap(model -> model.markings.stream())
                                .collect(Collectors.joining(", ")))));
    }

    /** As {@link #named}, but empty if the name is not known. */
    public static Optional<LcdModel> find(String name) {
        return Stream.of(values())
                .filter(model -> model.markings.contains(name.strip().toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The markings of the chips that are this model, in lower case. */
    public List<String> markings() {
        return markings;
    }

    /** How many SEG lines it has. */
    public int segs() {
        return segs;
    }

    /** How many COM lines it has. */
    public int coms() {
        return coms;
    }

    /** Its supply, in volts. */
    public Limits volts() {
        return volts;
    }

    /** How many nibbles of RAM it shows. */
    public int addresses() {
        return segs * coms / Nibbles.BITS;
    }

    /** Whether this command is in its table, and has a pin to act on. */
    public boolean has(LcdCommand command) {
        return commands.contains(command.group());
    }

    /** Whether its {@link Bias} is set by a command. On the other models it is fixed. */
    public boolean needsBias() {
        return has(Bias.USUAL.command());
    }

    /** Every dot, in the order of the RAM. */
    public List<Dot> dots() {
        return IntStream.range(0, segs * coms)
                .mapToObj(index -> dot(index / Nibbles.BITS, index % Nibbles.BITS))
                .toList();
    }

    /** The dots that are set, if these nibbles start at this address. */
    public Set<Dot> dots(int address, Nibbles values) {
        return IntStream.range(0, values.size() * Nibbles.BITS)
                .filter(index -> (values.get(index / Nibbles.BITS) >> (index % Nibbles.BITS) & 1) != 0)
                .mapToObj(index -> dot(address + index / Nibbles.BITS, index % Nibbles.BITS))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The address of a dot's nibble. Its data bit is {@link Dot#bit}. */
    public int address(Dot dot) {
        return (dot.seg() * coms + dot.com()) / Nibbles.BITS;
    }

    /**
     * Checks a range of addresses. Past the RAM, the chip's behaviour is unknown.
     *
     * @throws InputException if it is empty, or reaches past the RAM
     */
    public void checkRange(int address, int count) {
        int last = addresses() - 1;
        if (address < 0 || address > last) {
            throw new InputException(Message.of(
                    "The {chip} has no address {address}. Choose one from 0 to {last}.", this, address, last));
        }
        int room = addresses() - address;
        if (count < 1 || count > room) {
            throw new InputException(Message.of(
                    "From address {address} the {chip} has room for {room}, not {count}. Its last address is {last}.",
                    address,
                    this,
                    Message.count(room, "{count} nibble", "1 to {count} nibbles"),
                    count,
                    last));
        }
    }

    /**
     * Checks that this model has these dots.
     *
     * @throws InputException if one is on a line that it lacks
     */
    public void checkDots(Collection<Dot> dots) {
        checkLine("SEG", dots.stream().mapToInt(Dot::seg).max().orElse(0), segs);
        checkLine("COM", dots.stream().mapToInt(Dot::com).max().orElse(0), coms);
    }

    Dot dot(int address, int bit) {
        int index = address * Nibbles.BITS + bit;
        return new Dot(index / coms, index % coms);
    }

    /** The RC oscillator's frequency as a share of the nominal one; empty if no limits are known. */
    Optional<Limits> oscillator() {
        return Optional.ofNullable(oscillator);
    }

    private void checkLine(String kind, int highest, int count) {
        if (highest >= count) {
            throw new InputException(Message.of(
                            "{line} is used, but the {chip} ends at {last}.", kind + highest, this, kind + (count - 1))
                    .then("Check the glass map and the chip's name."));
        }
    }
}
