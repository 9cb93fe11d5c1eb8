package spibench.sim.flash;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.sim.board.Picos;

/** The simulator's own copy of a chip's datasheet. The parts are entries of {@code parts.properties}. */
public final class NorModel {
    private static final int THREE_BYTE_REACH = 16 * Numbers.MIB;

    private final String name;
    private final ModelWords words;
    private final int size;
    private final byte[] id;
    private final Set<Integer> opcodes = new HashSet<>();
    private final Set<NorQuirk> quirks = EnumSet.noneOf(NorQuirk.class);
    private final Map<Integer, Sectors> erases;

    /** The addresses from {@code start} up to but not including {@code end}. */
    public record Span(int start, int end) {
        int length() {
            return end - start;
        }
    }

    /** The least clock period, clock phase, CS# high time and data hold time, in picoseconds. */
    public record Limits(long period, long pulse, long deselect, long dataHold) {}

    /** Where the factory's unique ID is: after {@code where} bytes, or for 5Ah at that address. */
    record UniqueId(int opcode, int where, int length) {}

    private NorModel(String name, ModelWords words) {
        this.name = name;
        this.words = words;
        this.size = Numbers.parseInt(words.text("size").orElseThrow());
        this.id = HexFormat.of().parseHex(words.text("id").orElse(""));
        this.erases = Sectors.byOpcode(Sectors.parse(words.list("erase", ','), size));
        words.list("has", ',').forEach(opcode -> opcodes.add(Integer.parseInt(opcode, 16)));
        words.list("quirks", ',').forEach(quirk -> quirks.add(Names.parse(NorQuirk.class, "quirk", quirk)));
    }

    /** The names that {@link #named} knows. */
    public static List<String> names() {
        return ModelWords.partNames();
    }

    /** A part that has its own entry, in any letter case. */
    public static Optional<NorModel> named(String name) {
        return names().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(known -> new NorModel(known, ModelWords.NONE.with("like=" + known)));
    }

    public static Optional<NorModel> fontRom(String name) {
        return named(name).filter(NorModel::isFontRom);
    }

    /** A flash with a W25Q32's commands and an SFDP table. Above 16 MiB it takes every usual form of four-byte address. */
    public static NorModel ordinary(String name, int jedec, int size) {
        NorModel model = new NorModel(name, w25q32().words)
                .with(jedec == 0 ? "id= sfdp=none" : "id=" + HexFormat.of().toHexDigits(jedec, 6))
                .with("size=" + size);
        return size > THREE_BYTE_REACH ? model.with("has+=b7,e9,c5,17,13,0c,12 erase+=21:4K,5c:32K,dc:64K") : model;
    }

    public static NorModel w25q32() {
        return named("W25Q32").orElseThrow();
    }

    /**
     * This part with some of its facts changed, as in {@code with("real-size=4M sfdp=none")}.
     *
     * @throws IllegalArgumentException for an unknown word
     */
    public NorModel with(String changes) {
        return new NorModel(name, words.with(changes));
    }

    public String name() {
        return name;
    }

    /** The capacity that the chip claims. */
    public int size() {
        return size;
    }

    /** The first three bytes of the answer to 9Fh, or 0 for none. */
    public int jedec() {
        return id.length == 0 ? 0 : HexFormat.fromHexDigits(HexFormat.of().formatHex(id, 0, 3));
    }

    /** The addresses that may change without harm to fonts. */
    public Span writable() {
        List<String> ends = words.list("user", ':');
        return ends.isEmpty()
                ? new Span(0, size)
                : new Span(Numbers.parseInt(ends.get(0)), Numbers.parseInt(ends.get(1)));
    }

    /** Unless its entry says otherwise, a part has limits that suit the slower kinds of flash. */
    public Limits limits() {
        List<Long> picos = Stream.of(words.text("timing").orElse("20:6:50:5").split(":", -1))
                .map(nanos -> Math.round(Double.parseDouble(nanos) * Picos.NANO))
                .toList();
        return new Limits(picos.get(0), picos.get(1), picos.get(2), picos.get(3));
    }

    public boolean isFontRom() {
        return words.text("user").isPresent();
    }

    /** The capacity at which addresses wrap. A counterfeit has less than it claims. */
    int realSize() {
        return number("real-size", size);
    }

    /** 1 for a part without pages. */
    int pageSize() {
        return number("page", 256);
    }

    byte[] id() {
        return id.clone();
    }

    boolean has(int opcode) {
        return opcodes.contains(opcode);
    }

    boolean has(NorQuirk quirk) {
        return quirks.contains(quirk);
    }

    Map<Integer, Sectors> erases() {
        return erases;
    }

    boolean needsFourByteAddresses() {
        return size > THREE_BYTE_REACH;
    }

    /** The block-protect bits of status register 1. */
    int protectBits() {
        return words.text("protect").map(HexFormat::fromHexDigits).orElse(isFontRom() ? 0x1C : 0);
    }

    /** The opcode that reads status register 2 or 3, if the chip has that register. */
    Optional<Integer> statusOpcode(int register) {
        return words.text("read" + register).map(HexFormat::fromHexDigits);
    }

    BlockLocks.Kind locks() {
        return Names.parse(
                BlockLocks.Kind.class, "kind of lock", words.text("locks").orElse("none"));
    }

    Optional<UniqueId> uniqueId() {
        List<String> parts = words.list("uid", ':');
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new UniqueId(
                        HexFormat.fromHexDigits(parts.get(0)),
                        Integer.parseInt(parts.get(1)),
                        Integer.parseInt(parts.get(2))));
    }

    SfdpTable.Edition sfdpEdition() {
        return Names.parse(
                SfdpTable.Edition.class, "SFDP edition", words.text("sfdp").orElse("none"));
    }

    /** The capacity that the SFDP table states, which may be wrong. */
    int sfdpSize() {
        return number("sfdp-size", size);
    }

    /** The erase types that the SFDP table lists, which may be wrong. */
    List<Sectors> sfdpErases() {
        List<Sectors> stated = Sectors.parse(words.list("sfdp-erase", ','), size);
        return stated.isEmpty()
                ? erases.values().stream()
                        .filter(sectors -> !sectors.wholeChip() && !sectors.isFourByte())
                        .toList()
                : stated;
    }

    /** JESD216's code for the place of the QE bit. */
    int quadEnableCode() {
        return number("qer", 0);
    }

    private int number(String key, int otherwise) {
        return words.text(key).map(Numbers::parseInt).orElse(otherwise);
    }
}
