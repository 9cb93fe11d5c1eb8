package spibench.devices.font;

import java.util.Optional;
import java.util.OptionalInt;
import spibench.core.Characters;
import spibench.core.Message;
import spibench.devices.image.Image;

/** One record as it was read from a table. */
public final class StoredGlyph {

    private final FontTable font;
    private final int slot;
    private final OptionalInt codePoint;
    private final byte[] bytes;
    private final Glyph glyph;

    StoredGlyph(FontTable font, int slot, OptionalInt codePoint, Image data) {
        this.font = font;
        this.slot = slot;
        this.codePoint = codePoint;
        this.bytes = data.bytes(font.record(slot));
        this.glyph = font.format().decode(bytes, 0);
    }

    public FontTable font() {
        return font;
    }

    public int slot() {
        return slot;
    }

    /** The character; empty for a slot that none stands for. */
    public OptionalInt codePoint() {
        return codePoint;
    }

    /** The chip address of the record. */
    public int address() {
        return font.record(slot).start();
    }

    /** The record as stored, with any width prefix and padding. */
    public byte[] bytes() {
        return bytes.clone();
    }

    public Glyph glyph() {
        return glyph;
    }

    /** The dots from this glyph's left edge to the next one's. */
    public int advance() {
        return glyph.width() + font.spacing();
    }

    /** Whether the record holds a glyph: it is not erased, its width is possible, and it has ink if it should. */
    public boolean isValid() {
        return defect().isEmpty();
    }

    /** Why the record is not a glyph, as in "its slot is blank"; empty if it is one. */
    public Optional<Message> defect() {
        if (isErased() && !(codePoint.isPresent() && Characters.isSolid(codePoint.getAsInt()))) {
            return Optional.of(Message.of("its slot is erased"));
        }
        if (!font.format().allowsWidth(font.format().widthAt(bytes, 0))) {
            return Optional.of(Message.of("its slot holds an impossible width"));
        }
        return glyph.isBlank() && !mayBeBlank() ? Optional.of(Message.of("its slot is blank")) : Optional.empty();
    }

    /**
     * The defect in English.
     *
     * @deprecated use {@link #isValid}, or {@link #defect}, which can be translated
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Optional<String> flaw() {
        return defect().map(Message::toString);
    }

    /** A list has no unused slots, so a blank there is the typeface's own. No typeface has a blank digit. */
    private boolean mayBeBlank() {
        boolean listed = font.index().order() == SlotOrder.LIST;
        return font.index().isPictures()
                || codePoint.stream()
                        .anyMatch(code -> Characters.isInvisible(code) || (listed && !Character.isDigit(code)));
    }

    private boolean isErased() {
        for (byte value : bytes) {
            if (value != -1) {
                return false;
            }
        }
        return true;
    }
}
