package spibench.devices.font;

import java.util.List;
import java.util.Objects;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Range;

/**
 * One font: equal records at consecutive addresses.
 *
 * @param name what {@code --font} calls it
 * @param address the chip address of slot 0
 * @param format the shape of a record
 * @param index which character each slot holds
 * @param spacing blank columns to leave after each glyph, for fonts whose ink fills the cell
 * @param note a remark for people, or an empty string
 */
public record FontTable(String name, int address, GlyphFormat format, GlyphIndex index, int spacing, String note) {
    public FontTable {
        if (name.isBlank() || name.codePoints().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    Message.of("A font's name must be one line of text.").then("Name it like song-16."));
        }
        if (address < 0 || address + (long) index.slots() * format.recordSize() > Integer.MAX_VALUE) {
            throw new InputException(Message.of("The font {name} lies outside any chip.", name)
                    .then("Check its address and its slots."));
        }
        if (spacing < 0 || spacing > GlyphFormat.LARGEST_CELL) {
            throw new InputException(Message.of("A spacing of {spacing} dots is impossible.", spacing)
                    .then("Give 0 to {most}.", GlyphFormat.LARGEST_CELL));
        }
    }

    /** A table with no spacing and no note. */
    public FontTable(String name, int address, GlyphFormat format, GlyphIndex index) {
        this(name, address, format, index, 0, "");
    }

    /**
     * The bytes of one slot.
     *
     * @throws IndexOutOfBoundsException if the table has no such slot
     */
    public Range record(int slot) {
        return new Range(address + Objects.checkIndex(slot, index.slots()) * format.recordSize(), format.recordSize());
    }

    /** From the first slot to the last, with any gap. */
    public Range range() {
        return new Range(address, index.slots() * format.recordSize());
    }

    /** The addresses that the table really uses: {@link #range} without any gap. */
    public List<Range> ranges() {
        return index.slotRuns().stream()
                .map(run -> new Range(record(run.start()).start(), run.length() * format.recordSize()))
                .toList();
    }
}
