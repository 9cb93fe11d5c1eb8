package spibench.devices.vfd;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** The tubes that {@link Vfd} drives. They share a serial link, and differ in everything that is listed here. */
public enum VfdModel {
    /** Twelve cells, 38 icons and three colons. */
    FUTABA_13_ST_84GINK(
            12,
            1,
            true,
            new Supplies(new Supply(5, 5.5), new Supply(32, 38), new Supply(3.9, 4.7)),
            "characters.txt",
            "Ag 09 #$~°é£"),
    /** Eight cells and nothing else. */
    FUTABA_8_MD_06INKM(
            8,
            0,
            false,
            new Supplies(new Supply(3.3, 3.6), new Supply(23, 28), new Supply(2.7, 3.2)),
            "characters-8-md.txt",
            "Ag09$°äÖ");

    /** A supply's usual voltage, and the highest that Futaba allows. */
    public record Supply(double volts, double limit) {}

    /** What a bare tube needs: VDD, the anode supply VH, and the filament's direct voltage. */
    public record Supplies(Supply logic, Supply anode, Supply filament) {}

    private final int cells;
    private final int firstAddress;
    private final boolean iconsAndGray;

    @SuppressWarnings("ImmutableEnumChecker") // records of numbers
    private final Supplies supplies;

    private final String rom;
    private final String romSample;

    VfdModel(int cells, int firstAddress, boolean iconsAndGray, Supplies supplies, String rom, String romSample) {
        this.cells = cells;
        this.firstAddress = firstAddress;
        this.iconsAndGray = iconsAndGray;
        this.supplies = supplies;
        this.rom = rom;
        this.romSample = romSample;
    }

    /**
     * The model with this marking, in any letter case and with or without its hyphens. {@code vfd} is the 13-ST-84GINK.
     *
     * @throws InputException if it is not known
     */
    public static VfdModel named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(Message.of(
                        "Unknown VFD '{name}'. Choose from: {choices}.", name, Message.join(", ", List.of(values())))));
    }

    /** As {@link #named}, but empty if the name is not known. */
    public static Optional<VfdModel> find(String name) {
        String bare = name.strip().replace("-", "");
        return bare.equalsIgnoreCase("vfd")
                ? Optional.of(FUTABA_13_ST_84GINK)
                : Stream.of(values())
                        .filter(model -> model.toString().replace("-", "").equalsIgnoreCase(bare))
                        .findFirst();
    }

    public int cells() {
        return cells;
    }

    /** Its icons and colons; none on a tube that has only cells. */
    public List<Icon> icons() {
        return iconsAndGray ? List.of(Icon.values()) : List.of();
    }

    /** Whether it has the gray commands. */
    public boolean hasGray() {
        return iconsAndGray;
    }

    public Supplies supplies() {
        return supplies;
    }

    /** The character of a code in its ROM; empty for a glyph slot, and for a code whose character is not known. */
    public Optional<String> character(int code) {
        return CharacterSet.of(this).character(code);
    }

    /** The marking on the tube, such as {@code 8-MD-06INKM}. */
    @Override
    public String toString() {
        return name().replace("FUTABA_", "").replace('_', '-');
    }

    /** The DCRAM address of the leftmost cell. Address N belongs to grid (N+1)G. */
    int firstAddress() {
        return firstAddress;
    }

    int grids() {
        return firstAddress + cells;
    }

    /** Whether it has AD outputs, and so needs the display mode and ADRAM commands. */
    boolean hasIcons() {
        return iconsAndGray;
    }

    String rom() {
        return rom;
    }

    /** Characters from all over the ROM. A tube with another ROM gets several of them wrong. */
    String romSample() {
        return romSample;
    }
}
