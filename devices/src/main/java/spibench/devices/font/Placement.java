package spibench.devices.font;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.core.InputException;
import spibench.core.Message;

/** Finds the font and the slot of each character of a text, with at most one read of a code table. */
final class Placement {
    private final FontChoice choice;
    private final boolean tableGivesSlots;
    private final Map<Integer, Integer> fromTable;

    record Place(FontTable font, int slot) {
        /** Whether the chip's table led to another slot than the standard does. */
        boolean differsFromStandard(int character) {
            return !font.index().slotOf(character).equals(OptionalInt.of(slot));
        }
    }

    private Placement(FontChoice choice, boolean tableGivesSlots, Map<Integer, Integer> fromTable) {
        this.choice = choice;
        this.tableGivesSlots = tableGivesSlots;
        this.fromTable = fromTable;
    }

    static Placement read(FontMap map, FontSource source, FontChoice choice, List<Integer> characters) {
        boolean byCode = choice.fonts().stream().anyMatch(font -> font.index().isByGbCode());
        Optional<CodeTable> table = byCode ? map.codeTable(choice.lookup()) : Optional.empty();
        if (byCode && table.isEmpty() && choice.lookup() == Lookup.BIG5) {
            throw new InputException(Message.of("{map} has no BIG5 table.", map.name())
                    .then("Look characters up by Unicode or GB code."));
        }
        List<Integer> beyondAscii =
                characters.stream().filter(character -> character >= 0x80).toList();
        return new Placement(
                choice,
                table.filter(found -> found.kind().givesSlots()).isPresent(),
                table.filter(found -> !beyondAscii.isEmpty())
                        .map(found -> found.lookUp(beyondAscii, source))
                        .orElse(Map.of()));
    }

    Optional<Place> of(int character) {
        for (FontTable font : choice.fontsFor(character)) {
            OptionalInt slot = slotIn(font.index(), character);
            if (slot.isPresent()) {
                return Optional.of(new Place(font, slot.getAsInt()));
            }
        }
        return Optional.empty();
    }

    /** Whether the chip's table gave a GB code that leads to another glyph than the standard's code. */
    boolean isOdd(int character) {
        return !tableGivesSlots
                && of(character)
                        .filter(place -> place.differsFromStandard(character))
                        .isPresent();
    }

    private OptionalInt slotIn(GlyphIndex index, int character) {
        if (!index.isByGbCode()) {
            return index.slotOf(character);
        }
        Integer value = fromTable.get(character);
        if (value == null) {
            return choice.lookup() == Lookup.BIG5 ? OptionalInt.empty() : index.slotOf(character);
        }
        if (tableGivesSlots) {
            return value < index.slots() ? OptionalInt.of(value) : OptionalInt.empty();
        }
        boolean traditionalForm = index.isTraditional() && TraditionalForms.simplified(character) != character;
        return traditionalForm ? index.slotOf(character) : index.slotOfGbCode(value);
    }
}
