package spibench.devices.chip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;

/** Describes a chip from its Serial Flash Discoverable Parameters (JESD216). Words are counted from 1, as there. */
final class Sfdp {
    private static final int SIGNATURE = 0x50444653;
    private static final int HEADER_BYTES = 8;
    private static final int MOST_TABLES = 16;
    private static final int BASIC_TABLE = 0x00;
    private static final int SECTOR_MAP_TABLE = 0x81;
    private static final int FOUR_BYTE_TABLE = 0x84;
    private static final int OLDEST_BASIC_WORDS = 9;
    private static final int WORDS_WITH_TIMES = 11;
    private static final int USUAL_PAGE = 256;
    private static final int USUAL_PROTECT_BITS = 0x1C;

    private static final int WIDER_PROTECT_BITS = 0x3C;

    /** Four-byte table, word 1: 13h and 12h. */
    private static final int FOUR_BYTE_COMMANDS = 1 | 1 << 6;

    /** Word 16: the chip enters four-byte mode by B7h, with or without write enable, or is always in it. */
    private static final int ENTERS_BY_B7 = 1 << 24 | 1 << 25 | 1 << 30;

    /** Word 16: it leaves by E9h, with or without write enable, or never. */
    private static final int LEAVES_BY_E9 = 1 << 14 | 1 << 15 | 1 << 30;

    /** The only erases that are trusted, so that a misread table cannot make an erase out of some other command. */
    private static final Map<Integer, Integer> FOUR_BYTE_ERASES = Map.of(0x20, 0x21, 0x52, 0x5C, 0xD8, 0xDC);

    /** Word 15: the codes that put QE into a second status register that 35h reads, and the one that puts it into the first. */
    private static final Set<Integer> QE_IN_SECOND_REGISTER = Set.of(1, 4, 5, 6);

    private static final int QE_IN_FIRST_REGISTER = 2;

    private static final BusyTime USUAL_PAGE_TIME = new BusyTime(Duration.ofNanos(700_000), Duration.ofMillis(10));
    private static final List<Integer> ERASE_UNIT_MILLIS = List.of(1, 16, 128, 1000);

    private final Map<Integer, IntBuffer> tables;
    private final IntBuffer basic;
    private final JedecId id;

    /** Where the table is silent, a listed chip of the same series speaks for it. */
    private final Optional<Chip> relative;

    private Sfdp(Map<Integer, IntBuffer> tables, IntBuffer basic, JedecId id, Optional<Chip> relative) {
        this.tables = tables;
        this.basic = basic;
        this.id = id;
        this.relative = relative;
    }

    static Optional<Chip> describe(JedecId id, Function<Range, byte[]> read) {
        Function<Range, ByteBuffer> little =
                range -> ByteBuffer.wrap(read.apply(range)).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer header = little.apply(new Range(0, HEADER_BYTES * (1 + MOST_TABLES)));
        if (header.getInt(0) != SIGNATURE || header.get(5) != 1) {
            return Optional.empty();
        }
        Map<Integer, IntBuffer> tables = new HashMap<>();
        for (int i = 1; i <= Math.min(MOST_TABLES, 1 + Byte.toUnsignedInt(header.get(6))); i++) {
            int at = i * HEADER_BYTES;
            Range table =
                    new Range(header.getInt(at + 4) & 0xFFFFFF, Integer.BYTES * Byte.toUnsignedInt(header.get(at + 3)));
            int kind = Byte.toUnsignedInt(header.get(at));
            boolean wanted = kind == BASIC_TABLE || kind == FOUR_BYTE_TABLE || kind == id.value() >> 16;
            IntBuffer earlier = tables.get(kind);
            // A later edition of a table follows the first, and is longer.
            if (earlier == null || (wanted && table.length() > Integer.BYTES * earlier.limit())) {
                tables.put(
                        kind,
                        wanted && !table.isEmpty() && table.end() <= Chip.THREE_BYTE_LIMIT
                                ? little.apply(table).asIntBuffer()
                                : IntBuffer.allocate(0));
            }
        }
        IntBuffer basic = tables.get(BASIC_TABLE);
        return basic == null || basic.limit() < OLDEST_BASIC_WORDS
                ? Optional.empty()
                : new Sfdp(tables, basic, id, ChipCatalog.standard().nearest(id)).chip();
    }

    private Optional<Chip> chip() {
        long bits = word(2) >= 0 ? word(2) + 1L : 1L << Math.min(Long.SIZE - 2, word(2) & Integer.MAX_VALUE);
        if (Long.bitCount(bits) != 1 || bits < Byte.SIZE * Numbers.KIB || bits / Byte.SIZE > Chip.LARGEST_SIZE) {
            return Optional.empty();
        }
        int size = (int) (bits / Byte.SIZE);
        Addressing addressing = addressing(size);
        List<Eraser> erasers = erasers(size, addressing);
        Message whyNot = whyNotProgrammable(erasers);
        Traits traits = new Traits(
                Traits.SAFE_CLOCK,
                Traits.SAFE_DESELECT,
                null,
                supply().or(() -> relative.flatMap(Chip::supply)).orElse(null),
                addressing,
                whyNot == null ? programming(size, erasers) : null,
                relative.flatMap(Chip::uniqueIdCommand).orElse(null),
                whyNot == null ? Message.EMPTY : whyNot);
        return Optional.of(new Chip("SFDP-" + id, "unknown", size, List.of(id), traits, null, null));
    }

    private Programming programming(int size, List<Eraser> erasers) {
        Optional<Programming> like = relative.flatMap(Chip::programming).filter(Programming::canProtect);
        int quadEnable = basic.limit() < 15 ? 0 : field(15, 20, 3);
        // Bit 5 is BP3 on large chips and on those with QE beside it. Elsewhere it only chooses top or bottom.
        int bits = like.map(Programming::protectBits).orElse(USUAL_PROTECT_BITS);
        if (bits != 0 && (size > Chip.THREE_BYTE_LIMIT || quadEnable == QE_IN_FIRST_REGISTER)) {
            bits |= WIDER_PROTECT_BITS;
        }
        return new Programming(
                pageSize(),
                pageTime(),
                erasers,
                bits,
                like.map(Programming::secondRegister).orElse(QE_IN_SECOND_REGISTER.contains(quadEnable)),
                Programming.Method.PAGE,
                like.map(Programming::once).orElse(false),
                // Bit 6 of the second register is not CMP on every maker's chips.
                like.map(Programming::locking)
                        .orElse(new Locking(Locking.Blocks.NONE, false, Locking.USUAL.statusEnable(), 0, 0)));
    }

    /** Some makers start their own table with the highest and the lowest supply, in millivolts as decimal digits. */
    private Optional<String> supply() {
        IntBuffer own = tables.get(id.value() >> 16);
        String digits = own == null || own.limit() == 0 ? "" : HexFormat.of().toHexDigits(own.get(0));
        if (!digits.matches("([123][0-9]{3}){2}")) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(digits, 0, 4, 10) / 1e3 + "-" + Integer.parseInt(digits, 4, 8, 10) / 1e3);
    }

    private @Nullable Message whyNotProgrammable(List<Eraser> erasers) {
        if (field(1, 2, 1) == 0) {
            return Message.of("it has no page program command");
        }
        if (tables.containsKey(SECTOR_MAP_TABLE)) {
            return Message.of("its sectors have mixed sizes, which spibench does not handle");
        }
        return erasers.isEmpty() ? Message.of("its SFDP table names no erase command that spibench knows") : null;
    }

    private Addressing addressing(int size) {
        if (size <= Chip.THREE_BYTE_LIMIT && field(1, 17, 2) != 2) {
            return Addressing.THREE_BYTE;
        }
        if ((fourByteWord(1) & FOUR_BYTE_COMMANDS) == FOUR_BYTE_COMMANDS) {
            return Addressing.FOUR_BYTE_OPCODES;
        }
        if (basic.limit() < 16) {
            return relative.map(Chip::addressing)
                    .filter(like -> like != Addressing.THREE_BYTE)
                    .orElse(Addressing.FOUR_BYTE_MODE);
        }
        // Chips with another way in or out, such as a bank register, all have opcodes of their own too.
        return (word(16) & ENTERS_BY_B7) != 0 && (word(16) & LEAVES_BY_E9) != 0
                ? Addressing.FOUR_BYTE_MODE
                : Addressing.FOUR_BYTE_OPCODES;
    }

    private List<Eraser> erasers(int chipSize, Addressing addressing) {
        Map<Integer, Eraser> byOpcode = new HashMap<>();
        for (int type = 0; type < 4; type++) {
            int exponent = field(8 + type / 2, 16 * (type % 2), 8);
            int opcode = field(8 + type / 2, 16 * (type % 2) + 8, 8);
            // Unless word 1 confirms it, a 4 KiB erase works only in a few sectors.
            boolean everywhere = exponent > 12 || (exponent == 12 && field(1, 0, 2) == 1);
            if (FOUR_BYTE_ERASES.containsKey(opcode)
                    && everywhere
                    && exponent <= 18
                    && 1 << exponent <= chipSize
                    && (addressing != Addressing.FOUR_BYTE_OPCODES || hasFourByteForm(type, opcode))) {
                // An opcode that is listed with two sizes is taken to have the larger.
                byOpcode.merge(
                        opcode,
                        eraser(type, opcode, 1 << exponent),
                        (one, other) -> one.size() > other.size() ? one : other);
            }
        }
        Map<Integer, Eraser> bySize = new TreeMap<>();
        new TreeMap<>(byOpcode).values().forEach(eraser -> bySize.put(eraser.size(), eraser));
        return List.copyOf(bySize.values());
    }

    /** Many chips lack the four-byte 32 KiB erase, so only the table can vouch for that one. */
    private boolean hasFourByteForm(int type, int opcode) {
        if (fourByteWord(1) == 0) {
            return opcode != 0x52;
        }
        return (fourByteWord(1) >>> (9 + type) & 1) != 0
                && (fourByteWord(2) >>> (8 * type) & 0xFF) == FOUR_BYTE_ERASES.getOrDefault(opcode, 0);
    }

    /** 0 if there is no such table, or it is blank. */
    private int fourByteWord(int number) {
        IntBuffer table = tables.get(FOUR_BYTE_TABLE);
        return table == null || table.limit() < 2 || table.get(1) == -1 ? 0 : table.get(number - 1);
    }

    private Eraser eraser(int type, int opcode, int size) {
        if (basic.limit() < WORDS_WITH_TIMES) {
            return Eraser.of(opcode, size);
        }
        long millis = (field(10, 4 + 7 * type, 5) + 1L) * ERASE_UNIT_MILLIS.get(field(10, 9 + 7 * type, 2));
        return new Eraser(opcode, size, withLongest(Duration.ofMillis(millis), field(10, 0, 4)));
    }

    /** Smaller pieces than a page are always safe, so a page is never taken to be over 256 bytes. */
    private int pageSize() {
        return basic.limit() < WORDS_WITH_TIMES ? USUAL_PAGE : Math.min(USUAL_PAGE, 1 << field(11, 4, 4));
    }

    private BusyTime pageTime() {
        if (basic.limit() < WORDS_WITH_TIMES) {
            return USUAL_PAGE_TIME;
        }
        return withLongest(
                Duration.ofNanos((field(11, 8, 5) + 1L) * (field(11, 13, 1) == 0 ? 8_000 : 64_000)), field(11, 0, 4));
    }

    private static BusyTime withLongest(Duration typical, int multiplierField) {
        return new BusyTime(typical, typical.multipliedBy(2L * (multiplierField + 1)));
    }

    private int field(int word, int lowestBit, int bits) {
        return word(word) >>> lowestBit & ((1 << bits) - 1);
    }

    private int word(int number) {
        return basic.get(number - 1);
    }
}
