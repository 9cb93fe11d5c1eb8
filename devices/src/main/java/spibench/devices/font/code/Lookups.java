package spibench.devices.font.code;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import spibench.core.Characters;
import spibench.devices.font.CodeRange;
import spibench.devices.font.CodeTable;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.internal.gb.GbCodes;

/**
 * The contents of a driver's tables. They are worked out from the indexes that the Java reader uses, so the driver has
 * no formulas of its own for the orders. A GB number is a code's place in the order of the driver's {@code gb_number}.
 */
final class Lookups {
    private static final int LEAD_CODES = 190;
    private static final int TWO_BYTE_CODES = 126 * LEAD_CODES;
    private static final int FIRST_FOUR_BYTES = GbCodes.ordinal(0x8139EE39);
    private static final int GB_NUMBERS = TWO_BYTE_CODES + GbCodes.ordinal(0x82358738) - FIRST_FOUR_BYTES + 1;
    private static final int MAY_BE_BLANK = 0;
    private static final int MAY_BE_SOLID = 1;

    private Lookups() {}

    /** Code point to slot. A font in GB order needs only the traditional forms here. */
    static SortedMap<Integer, Integer> byCharacter(GlyphIndex index) {
        SortedMap<Integer, Integer> slots = new TreeMap<>();
        if (index.isByGbCode() && !index.isTraditional()) {
            return slots;
        }
        // A list's narrow yuan sign stands for the full-width one too.
        IntStream.concat(
                        IntStream.range(0, index.slots()).flatMap(slot -> index.characterAt(slot).stream()),
                        IntStream.of('￥'))
                .filter(character -> index.slotOfGbCode(GbCodes.of(character)).isEmpty())
                .forEach(character -> index.slotOf(character).ifPresent(slot -> slots.put(character, slot)));
        return slots;
    }

    /** GB number to slot. */
    static SortedMap<Integer, Integer> byGbNumber(GlyphIndex index) {
        SortedMap<Integer, Integer> slots = new TreeMap<>();
        IntStream.range(0, index.isByGbCode() ? GB_NUMBERS : 0)
                .forEach(number -> index.slotOfGbCode(gbCode(number)).ifPresent(slot -> slots.put(number, slot)));
        return slots;
    }

    /** Code point to GB number, for every character that one of these indexes has by its GB code. */
    static SortedMap<Integer, Integer> gbNumbers(List<GlyphIndex> indexes) {
        SortedMap<Integer, Integer> numbers = new TreeMap<>();
        IntStream.range(0, GB_NUMBERS)
                .filter(number -> indexes.stream()
                        .anyMatch(index -> index.slotOfGbCode(gbCode(number)).isPresent()))
                .forEach(number ->
                        GbCodes.character(gbCode(number)).ifPresent(character -> numbers.put(character, number)));
        return numbers;
    }

    /** Whether a chip's table can be relied on to have the character. The standards disagree on the two signs. */
    static boolean isSurelyIn(CodeTable table, int character) {
        boolean slotZero = table.kind().givesSlots() && character == '\u3000';
        return GbCodes.isInGbk(character)
                && "·—".indexOf(character) < 0
                && !slotZero
                && (table.kind().hasPairs() || table.entryOf(character).isPresent());
    }

    /** Code point to the number of its entry in the chip's table. */
    static SortedMap<Integer, Integer> entries(CodeTable table) {
        SortedMap<Integer, Integer> entries = new TreeMap<>();
        for (CodeRange range : table.ranges()) {
            IntStream.rangeClosed(range.first(), range.last())
                    .forEach(character ->
                            entries.putIfAbsent(character, range.firstEntry() + character - range.first()));
        }
        return entries;
    }

    /** Of these characters, those that may be blank or solid, under the key that each is given. */
    static SortedMap<Integer, Integer> special(Map<Integer, Integer> keysByCharacter) {
        SortedMap<Integer, Integer> special = new TreeMap<>();
        keysByCharacter.forEach((character, key) -> {
            if (Characters.isInvisible(character) || Characters.isSolid(character)) {
                special.put(key, Characters.isSolid(character) ? MAY_BE_SOLID : MAY_BE_BLANK);
            }
        });
        return special;
    }

    private static int gbCode(int number) {
        if (number >= TWO_BYTE_CODES) {
            return GbCodes.atOrdinal(FIRST_FOUR_BYTES + number - TWO_BYTE_CODES);
        }
        int trail = 0x40 + number % LEAD_CODES;
        return (0x81 + number / LEAD_CODES) << 8 | (trail < 0x7F ? trail : trail + 1);
    }
}
