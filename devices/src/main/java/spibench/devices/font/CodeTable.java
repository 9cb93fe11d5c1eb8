package spibench.devices.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Range;
import spibench.devices.font.internal.gb.GbCodes;
import spibench.devices.image.Image;

/**
 * A table in the chip that turns a character's code into another code, or into a slot. A value is two bytes, and 0000
 * means none.
 *
 * @param kind what it turns into what
 * @param address the chip address of entry 0
 * @param ranges the characters that it covers, if its kind {@linkplain Kind#hasRanges has ranges}; else empty
 * @param pairs the number of entries, if its kind {@linkplain Kind#hasPairs has pairs}; else 0
 */
public record CodeTable(Kind kind, int address, List<CodeRange> ranges, int pairs) {
    /** The number of pairs that hold all of GBK. */
    public static final int PAIRS_OF_GBK = 21_791;

    private static final int VALUE_BYTES = 2;
    private static final int MOST_PAIRS = 0x10000;
    private static final int GB2312_ENTRIES = 7136;
    private static final int GB2312_SYMBOL_ENTRIES = 368;
    private static final int GB2312_SYMBOL_SLOTS = 376;
    private static final int GB12345_ENTRIES = 6871;
    private static final GlyphIndex GB2312_376 = GlyphIndex.of(SlotOrder.GB2312_376);
    private static final GlyphIndex GB2312_662 = GlyphIndex.of(SlotOrder.GB2312_662);
    private static final GlyphIndex GB12345 =
            GlyphIndex.of(SlotOrder.GB2312_HANZI).traditional();

    /** What a table converts. Values have the high byte first, unless it says otherwise. */
    public enum Kind {
        /** Unicode to GBK. */
        UNICODE,
        /** BIG5 to GBK. */
        BIG5,
        /** GB2312 to Unicode. */
        GB2312_TO_UNICODE,
        /** As {@link #UNICODE}, low byte first. */
        UNICODE_LITTLE_ENDIAN,
        /** Pairs of a code point and its GBK code, sorted by code point and low byte first, as in FatFs. */
        UNICODE_PAIRS,
        /** Pairs of a GBK code and its code point, sorted by GBK code and low byte first, as in FatFs. */
        GBK_PAIRS,
        /** Unicode to the slot in the Chinese fonts, as in the GT30L24T3Y. */
        UNICODE_TO_SLOT,
        /** BIG5 to the slot in the Chinese fonts. */
        BIG5_TO_SLOT,
        /** GB/T 12345 to the slot in the Chinese fonts. */
        GB12345_TO_SLOT;

        /** Whether it has an entry for each code point of some ranges. */
        public boolean hasRanges() {
            return this == UNICODE || this == UNICODE_LITTLE_ENDIAN || this == UNICODE_TO_SLOT;
        }

        /** Whether an entry is a key and a value, which must be searched for. */
        public boolean hasPairs() {
            return this == UNICODE_PAIRS || this == GBK_PAIRS;
        }

        /** Whether its values are slots, and not codes. */
        public boolean givesSlots() {
            return this == UNICODE_TO_SLOT || this == BIG5_TO_SLOT || this == GB12345_TO_SLOT;
        }

        public ByteOrder byteOrder() {
            return this == UNICODE_LITTLE_ENDIAN || hasPairs() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        }

        boolean serves(Lookup lookup) {
            return switch (lookup) {
                case UNICODE -> hasRanges() || this == UNICODE_PAIRS;
                case BIG5 -> this == BIG5 || this == BIG5_TO_SLOT;
                case GB -> false;
            };
        }
    }

    public CodeTable {
        ranges = List.copyOf(ranges);
        if (ranges.isEmpty() == kind.hasRanges()) {
            throw new InputException(
                    Message.of("A Unicode table needs 'style' or 'ranges', and no other kind of table takes them."));
        }
        if (kind.hasPairs() ? pairs < 1 || pairs > MOST_PAIRS : pairs != 0) {
            throw new InputException(Message.of(
                    "A table of pairs needs 'entries', from 1 to 65536, and no other kind of table takes them."));
        }
    }

    /** A table of any kind but pairs. */
    public CodeTable(Kind kind, int address, List<CodeRange> ranges) {
        this(kind, address, ranges, 0);
    }

    /** A Unicode table. */
    public static CodeTable unicode(int address, List<CodeRange> ranges) {
        return new CodeTable(Kind.UNICODE, address, ranges);
    }

    /** A table of this many sorted pairs. Pairs of zeros may end it. */
    public static CodeTable pairs(Kind kind, int address, int entries) {
        return new CodeTable(kind, address, List.of(), entries);
    }

    /** A name for lists, such as {@code unicode-table}. */
    public String name() {
        return Names.of(kind) + "-table";
    }

    /** The table's addresses. */
    public Range range() {
        return new Range(address, (kind.hasPairs() ? 2 : 1) * VALUE_BYTES * entries());
    }

    /** The number of entries. */
    public int entries() {
        return switch (kind) {
            case UNICODE, UNICODE_LITTLE_ENDIAN, UNICODE_TO_SLOT -> CodeRange.entries(ranges);
            case UNICODE_PAIRS, GBK_PAIRS -> pairs;
            case BIG5 -> Big5Codes.ENTRIES;
            case BIG5_TO_SLOT -> Big5Codes.CODES;
            case GB2312_TO_UNICODE -> GB2312_ENTRIES;
            case GB12345_TO_SLOT -> GB12345_ENTRIES;
        };
    }

    /** The two bytes of a character's entry; empty if the table does not cover the character, or has pairs. */
    public Optional<Range> entryOf(int codePoint) {
        int entry = switch (kind) {
            case UNICODE, UNICODE_LITTLE_ENDIAN, UNICODE_TO_SLOT -> CodeRange.entryOf(ranges, codePoint);
            case UNICODE_PAIRS, GBK_PAIRS -> -1;
            case BIG5 -> Big5Codes.entryOf(codePoint);
            case BIG5_TO_SLOT -> Big5Codes.placeOf(codePoint);
            case GB2312_TO_UNICODE -> gb2312Entry(codePoint);
            case GB12345_TO_SLOT -> GB12345.slotOf(codePoint).orElse(-1);
        };
        return entry < 0 ? Optional.empty() : Optional.of(new Range(address + VALUE_BYTES * entry, VALUE_BYTES));
    }

    /** The bytes that such a table holds according to the standards. A table of slots gets those of GB2312 only. */
    public byte[] standardContents() {
        ByteBuffer contents = ByteBuffer.allocate(range().length()).order(kind.byteOrder());
        if (kind.hasPairs()) {
            standardPairs().entrySet().stream()
                    .limit(pairs)
                    .forEach(pair -> contents.putChar((char) pair.getKey().intValue())
                            .putChar((char) pair.getValue().intValue()));
            return contents.array();
        }
        for (int codePoint = 0x80; codePoint <= Character.MAX_VALUE; codePoint++) {
            Optional<Range> entry = entryOf(codePoint);
            if (entry.isPresent()) {
                contents.putChar(entry.get().start() - address, (char) standardValue(codePoint));
            }
        }
        return contents.array();
    }

    /** What the chip's table gives for these characters, in one read. Those that it lacks are left out. */
    Map<Integer, Integer> lookUp(List<Integer> characters, FontSource source) {
        Map<Integer, Integer> values = new HashMap<>();
        if (kind.hasPairs()) {
            ByteBuffer all = ByteBuffer.wrap(source.read(List.of(range())).bytes(range()))
                    .order(kind.byteOrder());
            while (all.hasRemaining()) {
                values.putIfAbsent((int) all.getChar(), (int) all.getChar());
            }
            values.keySet().retainAll(Set.copyOf(characters));
        } else {
            Map<Integer, Range> entries = new LinkedHashMap<>();
            characters.forEach(character -> entryOf(character).ifPresent(entry -> entries.put(character, entry)));
            Image read = entries.isEmpty() ? Image.EMPTY : source.read(List.copyOf(entries.values()));
            entries.forEach((character, entry) -> values.put(character, (int)
                    ByteBuffer.wrap(read.bytes(entry)).order(kind.byteOrder()).getChar()));
        }
        values.values().removeIf(this::meansNone);
        return values;
    }

    /** Code page 936 gives the euro sign the single byte 80h, which no font is ordered by. */
    private boolean meansNone(int value) {
        return value == 0 || value == 0xFFFF || (!kind.givesSlots() && value <= 0x80FF);
    }

    private int standardValue(int codePoint) {
        if (kind.givesSlots()) {
            return GB2312_662.slotOf(codePoint).orElse(0);
        }
        int code = kind == Kind.GB2312_TO_UNICODE ? codePoint : GbCodes.of(codePoint);
        return GbCodes.isFourBytes(code) ? 0 : code;
    }

    private SortedMap<Integer, Integer> standardPairs() {
        SortedMap<Integer, Integer> sorted = new TreeMap<>();
        for (int codePoint = 0x80; codePoint <= Character.MAX_VALUE; codePoint++) {
            if (GbCodes.isInGbk(codePoint)) {
                int code = GbCodes.of(codePoint);
                sorted.put(kind == Kind.GBK_PAIRS ? code : codePoint, kind == Kind.GBK_PAIRS ? codePoint : code);
            }
        }
        return sorted;
    }

    /** The entries follow the glyph slots, except that the last eight symbols have none. */
    private static int gb2312Entry(int codePoint) {
        int slot = GB2312_376.slotOf(codePoint).orElse(-1);
        if (slot >= GB2312_SYMBOL_SLOTS) {
            return slot - GB2312_SYMBOL_SLOTS + GB2312_SYMBOL_ENTRIES;
        }
        return slot < GB2312_SYMBOL_ENTRIES ? slot : -1;
    }
}
