package spibench.devices.chip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.HashMap;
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

    /** Four-byte table, word 1: 13h, 0Ch, 12h, and erase types 1 to 3. */
    private static final int FOUR_BYTE_COMMANDS = 1 | 1 << 1 | 1 << 6 | 7 << 9;

    private static final BusyTime USUAL_PAGE_TIME = new BusyTime(Duration.ofNanos(700_000), Duration.ofMillis(10));
    private static final List<Integer> ERASE_UNIT_MILLIS = List.of(1, 16, 128, 1000);

    private final Map<Integer, IntBuffer> tables;
    private final IntBuffer basic;

    private Sfdp(Map<Integer, IntBuffer> tables, IntBuffer basic) {
        this.tables = tables;
        this.basic = basic;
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
            tables.computeIfAbsent(
                    Byte.toUnsignedInt(header.get(at)),
                    kind -> little.apply(table).asIntBuffer());
        }
        IntBuffer basic = tables.get(BASIC_TABLE);
        return basic == null || basic.limit() < OLDEST_BASIC_WORDS
                ? Optional.empty()
                : new Sfdp(tables, basic).chip(id);
    }

    private Optional<Chip> chip(JedecId id) {
        long bits = word(2) >= 0 ? word(2) + 1L : 1L << Math.min(Long.SIZE - 2, word(2) & Integer.MAX_VALUE);
        if (Long.bitCount(bits) != 1 || bits < Byte.SIZE * Numbers.KIB || bits / Byte.SIZE > Chip.LARGEST_SIZE) {
            return Optional.empty();
        }
        int size = (int) (bits / Byte.SIZE);
        List<Eraser> erasers = erasers(size);
        Message whyNot = whyNotProgrammable(erasers);
        Traits traits = whyNot != null
                ? Traits.readOnly(addressing(size), whyNot)
                : new Traits(
                        Traits.SAFE_CLOCK,
                        Traits.SAFE_DESELECT,
                        null,
                        false,
                        addressing(size),
                        new Programming(pageSize(), pageTime(), erasers, USUAL_PROTECT_BITS, false),
                        Message.EMPTY);
        return Optional.of(new Chip("SFDP-" + id, "unknown", size, List.of(id), traits, null));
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
        IntBuffer fourByte = tables.get(FOUR_BYTE_TABLE);
        boolean hasOpcodes = fourByte != null
                && fourByte.limit() > 0
                && (fourByte.get(0) & FOUR_BYTE_COMMANDS) == FOUR_BYTE_COMMANDS;
        return hasOpcodes ? Addressing.FOUR_BYTE_OPCODES : Addressing.FOUR_BYTE_MODE;
    }

    /** Only the usual opcodes are trusted: a misread table must not make an erase out of some other command. */
    private List<Eraser> erasers(int chipSize) {
        Map<Integer, Eraser> bySize = new TreeMap<>();
        for (int type = 0; type < 4; type++) {
            int exponent = field(8 + type / 2, 16 * (type % 2), 8);
            int opcode = field(8 + type / 2, 16 * (type % 2) + 8, 8);
            if (Set.of(0x20, 0x52, 0xD8).contains(opcode)
                    && exponent >= 12
                    && exponent <= 18
                    && 1 << exponent <= chipSize) {
                bySize.put(exponent, new Eraser(opcode, 1 << exponent, eraseTime(type, 1 << exponent)));
            }
        }
        return List.copyOf(bySize.values());
    }

    private BusyTime eraseTime(int type, int size) {
        if (basic.limit() < WORDS_WITH_TIMES) {
            Duration typical = Duration.ofMillis(size <= 4 * Numbers.KIB ? 45 : 90 + size / Numbers.KIB);
            return new BusyTime(typical, typical.multipliedBy(14));
        }
        long millis = (field(10, 4 + 7 * type, 5) + 1L) * ERASE_UNIT_MILLIS.get(field(10, 9 + 7 * type, 2));
        return withLongest(Duration.ofMillis(millis), field(10, 0, 4));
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
