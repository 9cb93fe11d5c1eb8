package spibench.devices.font;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Range;

/**
 * A table in the chip that turns one character code into another. An entry is two bytes, high byte first, and 0000
 * means none.
 *
 * @param kind what it turns into what
 * @param address the chip address of entry 0
 * @param ranges the characters that a Unicode table covers; empty for the other kinds
 */
public record CodeTable(Kind kind, int address, List<CodeRange> ranges) {
    private static final int ENTRY_BYTES = 2;
    private static final int GB2312_ENTRIES = 7136;
    private static final int GB2312_SYMBOL_ENTRIES = 368;
    private static final int GB2312_SYMBOL_SLOTS = 376;

    /** What a table converts. */
    public enum Kind {
        /** Unicode to GBK. */
        UNICODE,
        /** BIG5 to GBK. */
        BIG5,
        /** GB2312 to Unicode. */
        GB2312_TO_UNICODE
    }

    public CodeTable {
        ranges = List.copyOf(ranges);
        if (ranges.isEmpty() == (kind == Kind.UNICODE)) {
            throw new InputException(
                    Message.of("A Unicode table needs 'style' or 'ranges', and no other kind of table takes them."));
        }
    }

    /** A Unicode table. */
    public static CodeTable unicode(int address, List<CodeRange> ranges) {
        return new CodeTable(Kind.UNICODE, address, ranges);
    }

    /** A name for lists, such as {@code unicode-table}. */
    public String name() {
        return Names.of(kind) + "-table";
    }

    /** The table's addresses. */
    public Range range() {
        return new Range(address, ENTRY_BYTES * entries());
    }

    /** The number of entries. */
    public int entries() {
        return switch (kind) {
            case UNICODE -> ranges.stream().mapToInt(CodeRange::endEntry).max().orElse(0);
            case BIG5 -> Big5Codes.ENTRIES;
            case GB2312_TO_UNICODE -> GB2312_ENTRIES;
        };
    }

    /** The two bytes of a character's entry; empty if the table does not cover the character. */
    public Optional<Range> entryOf(int codePoint) {
        int entry = switch (kind) {
            case UNICODE -> unicodeEntry(codePoint);
            case BIG5 -> Big5Codes.entryOf(codePoint);
            case GB2312_TO_UNICODE -> gb2312Entry(codePoint);
        };
        return entry < 0 ? Optional.empty() : Optional.of(new Range(address + ENTRY_BYTES * entry, ENTRY_BYTES));
    }

    /** The bytes that such a table holds according to the standards. */
    public byte[] standardContents() {
        ByteBuffer contents = ByteBuffer.allocate(range().length());
        for (int codePoint = 0x80; codePoint <= Character.MAX_VALUE; codePoint++) {
            Optional<Range> entry = entryOf(codePoint);
            if (entry.isPresent()) {
                int code = kind == Kind.GB2312_TO_UNICODE ? codePoint : GbCodes.of(codePoint);
                contents.putChar(entry.get().start() - address, GbCodes.isFourBytes(code) ? 0 : (char) code);
            }
        }
        return contents.array();
    }

    private int unicodeEntry(int codePoint) {
        for (CodeRange range : ranges) {
            if (codePoint >= range.first() && codePoint <= range.last()) {
                return range.firstEntry() + codePoint - range.first();
            }
        }
        return -1;
    }

    /** The entries follow the glyph slots, except that the last eight symbols have none. */
    private static int gb2312Entry(int codePoint) {
        int slot = GlyphIndex.of(SlotOrder.GB2312_376).slotOf(codePoint).orElse(-1);
        if (slot >= GB2312_SYMBOL_SLOTS) {
            return slot - GB2312_SYMBOL_SLOTS + GB2312_SYMBOL_ENTRIES;
        }
        return slot < GB2312_SYMBOL_ENTRIES ? slot : -1;
    }
}
