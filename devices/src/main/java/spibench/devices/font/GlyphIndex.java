package spibench.devices.font;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;

/** Which character each slot of a table holds. */
public final class GlyphIndex {
    /** The first code, and the slot count, of the usual ASCII table. */
    static final int SPACE = 0x20;

    static final int ASCII_SLOTS = 96;

    private static final int LATIN_1_END = 0x100;
    private static final int EAN13_SLOTS = 60;
    private static final int CODE128_SLOTS = 107;

    private final SlotOrder order;
    private final int slots;
    private final int firstCode;
    private final int[] listed;
    private final Map<Integer, Integer> listedSlots = new HashMap<>();
    private final List<CodeBlock> blocks;

    private GlyphIndex(SlotOrder order, int slots, int firstCode, String characters) {
        if (slots < 1) {
            throw new InputException(
                    Message.of("A table needs at least one slot.").then("Give it 'slots' or 'characters'."));
        }
        this.order = order;
        this.slots = slots;
        this.firstCode = firstCode;
        this.listed = characters.codePoints().toArray();
        this.blocks = CodeBlock.of(order);
        for (int slot = 0; slot < listed.length; slot++) {
            listedSlots.putIfAbsent(listed[slot], slot);
        }
        // A Chinese keyboard types the full-width yuan sign.
        listedSlots.computeIfAbsent((int) '￥', wide -> listedSlots.get((int) '¥'));
    }

    /**
     * An order with its usual number of slots.
     *
     * @throws InputException for a list or numbered pictures, which have no usual number
     */
    public static GlyphIndex of(SlotOrder order) {
        return of(order, usualSlots(order));
    }

    /**
     * An order with this many slots: ASCII from 20h, numbered pictures, or a GB table that is cut short.
     *
     * @throws InputException for a list, or for less than one slot
     */
    public static GlyphIndex of(SlotOrder order, int slots) {
        if (order == SlotOrder.LIST) {
            throw new InputException(
                    Message.of("The index 'list' needs its characters.").then("Give them as 'characters'."));
        }
        return new GlyphIndex(order, slots, order == SlotOrder.NUMBERED || order == SlotOrder.EAN13 ? '0' : SPACE, "");
    }

    /** Slots in the order of character codes, starting with this one. */
    public static GlyphIndex ascii(int firstCode, int slots) {
        return new GlyphIndex(SlotOrder.ASCII, slots, firstCode, "");
    }

    /** A slot for each of these characters. */
    public static GlyphIndex list(String characters) {
        return new GlyphIndex(SlotOrder.LIST, characters.codePointCount(0, characters.length()), SPACE, characters);
    }

    static int usualSlots(SlotOrder order) {
        return switch (order) {
            case ASCII -> ASCII_SLOTS;
            case EAN13 -> EAN13_SLOTS;
            case CODE128 -> CODE128_SLOTS;
            case LIST, NUMBERED -> 0;
            default -> CodeBlock.end(CodeBlock.of(order));
        };
    }

    public SlotOrder order() {
        return order;
    }

    public int slots() {
        return slots;
    }

    /** Whether characters are found by their GB code, and so through a chip's Unicode table. */
    public boolean isChinese() {
        return !blocks.isEmpty();
    }

    /** Whether the slots hold icons or pieces of barcodes, which may be blank or solid. */
    public boolean isPictures() {
        return order == SlotOrder.NUMBERED || order == SlotOrder.EAN13 || order == SlotOrder.CODE128;
    }

    /** The slot of a character, going by the standard's codes and not by a chip's table. */
    public OptionalInt slotOf(int codePoint) {
        if (isChinese()) {
            return slotOfGbCode(GbCodes.of(codePoint));
        }
        int slot = order == SlotOrder.LIST ? listedSlots.getOrDefault(codePoint, -1) : codePoint - firstCode;
        return characterAt(slot).isPresent() ? OptionalInt.of(slot) : OptionalInt.empty();
    }

    /** The slot of a GB code such as {@code 0xB0A1}; empty for any value that the table does not cover. */
    OptionalInt slotOfGbCode(int code) {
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
        int code = firstCode + slot;
        return switch (order) {
            case LIST -> OptionalInt.of(listed[slot]);
            case ASCII ->
                code < LATIN_1_END && !Character.isISOControl(code) ? OptionalInt.of(code) : OptionalInt.empty();
            case NUMBERED, EAN13 -> code <= '9' ? OptionalInt.of(code) : OptionalInt.empty();
            case CODE128 -> code <= '~' ? OptionalInt.of(code) : OptionalInt.empty();
            default -> gbCharacterAt(slot);
        };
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

    int firstCode() {
        return firstCode;
    }

    String characters() {
        return new String(listed, 0, listed.length);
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
                && firstCode == index.firstCode
                && Arrays.equals(listed, index.listed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, slots, firstCode, Arrays.hashCode(listed));
    }

    @Override
    public String toString() {
        return Names.of(order) + ", " + Numbers.count(slots, "slot");
    }
}
