package spibench.devices.font;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.internal.gb.GbCodes;

/** Which character each slot of a table holds. */
public final class GlyphIndex {
    /** In a list of characters, marks a slot that no character stands for. It is U+0000. */
    public static final int NO_CHARACTER = 0;

    /** The first code, and the slot count, of the usual ASCII table. */
    static final int SPACE = 0x20;

    static final int ASCII_SLOTS = 96;

    private static final int LAST_CODE = 0xFF;
    private static final List<CodeRange> HANZI_RANGES = CodeRange.parse(List.of("3400-4DB5", "4E00-9FA5"));
    private static final int EAN13_SLOTS = 60;
    private static final int CODE128_SLOTS = 107;

    private final SlotOrder order;
    private final int slots;
    private final Details details;
    private final List<CodeBlock> blocks;

    /** The characters of the first slots, for the orders that are neither by GB code nor by ranges. */
    private final int[] listed;

    private final Map<Integer, Integer> listedSlots = new HashMap<>();

    /** What a map says beside the order and the number of slots. */
    record Details(int firstCode, CodePage codePage, String characters, List<CodeRange> ranges, boolean traditional) {
        static Details from(int firstCode, CodePage codePage) {
            return new Details(firstCode, codePage, "", List.of(), false);
        }

        static Details of(String characters, List<CodeRange> ranges, boolean traditional) {
            return new Details(SPACE, CodePage.LATIN_1, characters, List.copyOf(ranges), traditional);
        }
    }

    private GlyphIndex(SlotOrder order, int slots, Details details) {
        if (slots < 1) {
            throw new InputException(
                    Message.of("A table needs at least one slot.").then("Give it 'slots' or 'characters'."));
        }
        this.order = order;
        this.slots = slots;
        this.details = details;
        this.blocks = CodeBlock.of(order);
        this.listed = listed(order, details).limit(slots).toArray();
        for (int slot = 0; slot < listed.length; slot++) {
            if (listed[slot] != NO_CHARACTER) {
                listedSlots.putIfAbsent(listed[slot], slot);
            }
        }
        if (order == SlotOrder.LIST) {
            // A Chinese keyboard types the full-width yuan sign.
            listedSlots.computeIfAbsent((int) '￥', wide -> listedSlots.get((int) '¥'));
        }
    }

    private static IntStream listed(SlotOrder order, Details details) {
        return switch (order) {
            case LIST -> details.characters().codePoints();
            case ASCII ->
                IntStream.rangeClosed(details.firstCode(), LAST_CODE)
                        .map(code -> details.codePage()
                                .character(code, details.firstCode())
                                .orElse(NO_CHARACTER));
            case NUMBERED, EAN13 -> IntStream.rangeClosed('0', '9');
            case CODE128 -> IntStream.rangeClosed(SPACE, '~');
            default -> IntStream.empty();
        };
    }

    /**
     * An order with its usual number of slots.
     *
     * @throws InputException for a list, ranges or numbered pictures, which have no usual number
     */
    public static GlyphIndex of(SlotOrder order) {
        return of(order, usualSlots(order));
    }

    /**
     * An order with this many slots: ASCII from 20h, numbered pictures, or a GB table that is cut short.
     *
     * @throws InputException for a list or ranges, or for less than one slot
     */
    public static GlyphIndex of(SlotOrder order, int slots) {
        if (order == SlotOrder.LIST) {
            throw new InputException(
                    Message.of("The index 'list' needs its characters.").then("Give them as 'characters'."));
        }
        if (order == SlotOrder.UNICODE) {
            throw new InputException(
                    Message.of("The index 'unicode' needs its ranges.").then("Give them as 'ranges'."));
        }
        return new GlyphIndex(
                order, slots, Details.of("", order == SlotOrder.UNICODE_HANZI ? HANZI_RANGES : List.of(), false));
    }

    /** Slots in the order of character codes, starting with this one. Codes from A0h are those of Latin-1. */
    public static GlyphIndex ascii(int firstCode, int slots) {
        return ascii(firstCode, slots, CodePage.LATIN_1);
    }

    /** Slots in the order of character codes, starting with this one. The code page says what follows 7Eh. */
    public static GlyphIndex ascii(int firstCode, int slots, CodePage codePage) {
        return new GlyphIndex(SlotOrder.ASCII, slots, Details.from(firstCode, codePage));
    }

    /** A slot for each of these characters. {@link #NO_CHARACTER} marks a slot without one. */
    public static GlyphIndex list(String characters) {
        return new GlyphIndex(
                SlotOrder.LIST,
                characters.codePointCount(0, characters.length()),
                Details.of(characters, List.of(), false));
    }

    /**
     * A slot for each code point of these ranges.
     *
     * @throws InputException if there are no ranges, or two of them share a code point or a slot
     */
    public static GlyphIndex unicode(List<CodeRange> ranges) {
        if (ranges.isEmpty()) {
            return of(SlotOrder.UNICODE);
        }
        if (overlap(ranges, CodeRange::first) || overlap(ranges, CodeRange::firstEntry)) {
            throw new InputException(
                    Message.of("Two ranges share a character or a slot.").then("Correct one of them."));
        }
        return new GlyphIndex(SlotOrder.UNICODE, CodeRange.entries(ranges), Details.of("", ranges, false));
    }

    private static boolean overlap(List<CodeRange> ranges, ToIntFunction<CodeRange> start) {
        int end = 0;
        for (CodeRange range :
                ranges.stream().sorted(Comparator.comparingInt(start)).toList()) {
            if (start.applyAsInt(range) < end) {
                return true;
            }
            end = start.applyAsInt(range) + range.last() - range.first() + 1;
        }
        return false;
    }

    /**
     * The same slots holding traditional shapes, as in GB/T 12345. Both 国 and 國 lead to the slot of 国.
     *
     * @throws InputException unless the order is one of GB2312
     */
    public GlyphIndex traditional() {
        if (!isByGbCode() || slotOfGbCode(GbCodes.of('國')).isPresent()) {
            throw new InputException(Message.of(
                    "Only an order of GB2312 can hold traditional shapes, and '{index}' is not one.", Names.of(order)));
        }
        return new GlyphIndex(order, slots, Details.of("", List.of(), true));
    }

    static int usualSlots(SlotOrder order) {
        return switch (order) {
            case ASCII -> ASCII_SLOTS;
            case EAN13 -> EAN13_SLOTS;
            case CODE128 -> CODE128_SLOTS;
            case UNICODE_HANZI -> CodeRange.entries(HANZI_RANGES);
            case LIST, NUMBERED, UNICODE -> 0;
            default -> CodeBlock.end(CodeBlock.of(order));
        };
    }

    public SlotOrder order() {
        return order;
    }

    public int slots() {
        return slots;
    }

    /** Whether it is a set of hanzi in a standard order. */
    public boolean isChinese() {
        return isByGbCode() || details.ranges().stream().anyMatch(range -> range.first() <= '啊' && range.last() >= '啊');
    }

    /** Whether characters are found by their GB code, and so through a chip's code table. */
    public boolean isByGbCode() {
        return !blocks.isEmpty();
    }

    /** Whether the slots of simplified hanzi hold their traditional shapes. */
    public boolean isTraditional() {
        return details.traditional();
    }

    /** Whether the slots hold icons or pieces of barcodes, which may be blank or solid. */
    public boolean isPictures() {
        return order == SlotOrder.NUMBERED || order == SlotOrder.EAN13 || order == SlotOrder.CODE128;
    }

    /** The slot of a character, going by the standard's codes and not by a chip's table. */
    public OptionalInt slotOf(int codePoint) {
        if (isByGbCode()) {
            return slotOfGbCode(GbCodes.of(isTraditional() ? TraditionalForms.simplified(codePoint) : codePoint));
        }
        int slot = listedSlots.getOrDefault(codePoint, CodeRange.entryOf(details.ranges(), codePoint));
        return characterAt(slot).isPresent() ? OptionalInt.of(slot) : OptionalInt.empty();
    }

    /** The slot of a GB code such as {@code 0xB0A1}; empty for any value that the table does not cover. */
    public OptionalInt slotOfGbCode(int code) {
        for (CodeBlock block : blocks) {
            int place = block.placeOf(code);
            if (place >= 0 && place < block.count() && block.firstSlot() + place < slots) {
                return OptionalInt.of(block.firstSlot() + place);
            }
        }
        return OptionalInt.empty();
    }

    /** The character in a slot; empty if the slot is unassigned, or holds a picture that no character stands for. */
    public OptionalInt characterAt(int slot) {
        if (slot < 0 || slot >= slots) {
            return OptionalInt.empty();
        }
        if (isByGbCode()) {
            OptionalInt character = gbCharacterAt(slot);
            return isTraditional()
                    ? character.stream().map(TraditionalForms::of).findFirst()
                    : character;
        }
        if (slot < listed.length) {
            return listed[slot] == NO_CHARACTER ? OptionalInt.empty() : OptionalInt.of(listed[slot]);
        }
        int character = CodeRange.characterAt(details.ranges(), slot);
        return character < 0 || Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                ? OptionalInt.empty()
                : OptionalInt.of(character);
    }

    /** The runs of slot numbers that belong to the table: one, unless other tables lie in a gap. */
    public List<Range> slotRuns() {
        Range all = new Range(0, slots);
        if (order != SlotOrder.GB2312_376_GAP) {
            return List.of(all);
        }
        return Stream.of(
                        new Range(0, CodeBlock.end(blocks.subList(0, 2))),
                        new Range(blocks.get(2).firstSlot(), slots))
                .map(all::intersection)
                .filter(run -> !run.isEmpty())
                .toList();
    }

    Details details() {
        return details;
    }

    private OptionalInt gbCharacterAt(int slot) {
        for (CodeBlock block : blocks) {
            int place = slot - block.firstSlot();
            if (place >= 0 && place < block.count()) {
                return GbCodes.character(block.codeAt(place));
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GlyphIndex index
                && order == index.order
                && slots == index.slots
                && details.equals(index.details);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, slots, details);
    }

    @Override
    public String toString() {
        return Names.of(order) + ", " + Numbers.count(slots, "slot");
    }
}
