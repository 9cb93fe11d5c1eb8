package spibench.devices.vfd;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.files.TomlSection;
import spibench.devices.files.UserFiles;

/**
 * Who has which CGRAM slot. The tube cannot be asked, so this is the only record. Slot 7 always holds the icons of
 * grid 1G. Slots 0 to 6 hold custom glyphs, and text borrows the free ones, from the top, for characters that the ROM
 * lacks.
 *
 * @param glyphs the custom glyphs by slot
 * @param borrowed the slots that the text now shown has borrowed
 */
public record GlyphSlots(Map<Integer, Dots> glyphs, Set<Integer> borrowed) {
    /** How many slots custom glyphs and text share. */
    static final int COUNT = 7;

    public static final GlyphSlots EMPTY = new GlyphSlots(Map.of(), Set.of());

    private static final int VERSION = 1;

    public GlyphSlots {
        glyphs = Collections.unmodifiableMap(new TreeMap<>(glyphs));
        borrowed = Collections.unmodifiableSet(new TreeSet<>(borrowed));
        glyphs.keySet().forEach(GlyphSlots::checkSlot);
    }

    /**
     * What {@link #save} wrote, or {@link #EMPTY} if there is no such file.
     *
     * @throws InputException if the file is damaged, or cannot be read
     */
    public static GlyphSlots load(Path file) {
        if (!Files.exists(file)) {
            return EMPTY;
        }
        TomlSection root = TomlSection.read(file);
        root.version(VERSION);
        root.allow("version", "borrowed", "glyph");
        Map<Integer, Dots> glyphs = new HashMap<>();
        for (TomlSection glyph : root.sections("glyph")) {
            int slot = glyph.allow("slot", "dots").integer("slot");
            glyphs.put(glyph.at("slot", () -> checkSlot(slot)), glyph.parsed("dots", Dots::parse));
        }
        return new GlyphSlots(glyphs, Set.copyOf(root.integers("borrowed")));
    }

    /**
     * Writes the file, and makes its folder if need be.
     *
     * @throws InputException if it cannot be written
     */
    public void save(Path file) {
        StringBuilder text = new StringBuilder("# The VFD's custom glyphs. Deleting this file forgets them.\n");
        text.append("version = " + VERSION + "\nborrowed = " + borrowed + "\n");
        glyphs.forEach((slot, dots) -> text.append("\n[[glyph]]\nslot = " + slot + "\ndots = \"" + dots + "\"\n"));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        UserFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /**
     * With this custom glyph.
     *
     * @throws SpibenchException if the slot is borrowed, since the text on the tube would change
     * @throws InputException if there is no such slot
     */
    public GlyphSlots with(int slot, Dots dots) {
        if (borrowed.contains(slot)) {
            throw new SpibenchException(
                    FailureCode.SLOT_IN_USE,
                    Message.of(
                                    "Slot {slot} draws a character of the text last shown (slots in use: {slots}).",
                                    slot,
                                    borrowed)
                            .then("Choose another slot, or show other text first."));
        }
        Map<Integer, Dots> more = new HashMap<>(glyphs);
        more.put(slot, dots);
        return new GlyphSlots(more, borrowed);
    }

    /**
     * With this slot free for later text to borrow.
     *
     * @throws InputException if there is no such slot
     */
    public GlyphSlots without(int slot) {
        Map<Integer, Dots> fewer = new HashMap<>(glyphs);
        fewer.remove(checkSlot(slot));
        return new GlyphSlots(fewer, borrowed);
    }

    /** The slots that text may borrow, in the order in which it does. */
    List<Integer> free() {
        return IntStream.iterate(COUNT - 1, slot -> slot >= 0, slot -> slot - 1)
                .filter(slot -> !glyphs.containsKey(slot))
                .boxed()
                .toList();
    }

    static int checkSlot(int slot) {
        if (slot < 0 || slot >= COUNT) {
            throw new InputException(
                    Message.of("There is no glyph slot {slot}. Use 0 to 6; slot 7 holds the icons.", slot));
        }
        return slot;
    }
}
