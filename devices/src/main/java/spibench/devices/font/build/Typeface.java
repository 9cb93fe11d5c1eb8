package spibench.devices.font.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.files.UserFiles;
import spibench.devices.font.Glyph;
import spibench.devices.font.HexFonts;

/** A font file that glyphs are taken from. */
public abstract sealed class Typeface permits BitmapTypeface, OutlineTypeface {
    private static final int LARGEST_FILE = 256 * Numbers.MIB;
    private static final int UNIFONT_HEIGHT = 16;
    private static final Set<String> OUTLINE_MARKS = Set.of("\0\1\0\0", "true", "OTTO", "ttcf");

    private final String name;

    Typeface(String name) {
        this.name = name;
    }

    /** From glyphs by code point, which are of equal height and already placed in their cells. */
    public static Typeface of(String name, Map<Integer, Glyph> glyphs) {
        int height = glyphs.values().stream().mapToInt(Glyph::height).max().orElse(0);
        Map<Integer, BitmapTypeface.Shape> shapes = new HashMap<>();
        glyphs.forEach(
                (character, glyph) -> shapes.put(character, new BitmapTypeface.Shape(glyph, 0, height, glyph.width())));
        return new BitmapTypeface(name, height, 0, shapes);
    }

    /**
     * Opens a BDF, Unifont .hex, TrueType or OpenType file. From a collection it takes a simplified Chinese face.
     *
     * @throws InputException if the file cannot be read, is damaged, or is of another kind
     */
    public static Typeface read(Path file) {
        return read(file, "");
    }

    /** As {@link #read(Path)}, but from a collection it takes the first face whose name contains {@code face}. */
    public static Typeface read(Path file, String face) {
        byte[] bytes = UserFiles.read(file, LARGEST_FILE);
        String name = file.toString();
        if (bytes.length == 0) {
            throw new InputException(Message.of("{file} is empty.", name).then("Check that it is the file you meant."));
        }
        if (OUTLINE_MARKS.contains(new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1))) {
            return OutlineTypeface.open(file, face);
        }
        // Only ASCII matters in these formats, and their comments come in every code page.
        String text =
                new String(bytes, TextFiles.wideCharset(bytes).orElse(StandardCharsets.UTF_8)).replace("\uFEFF", "");
        if (BdfReader.recognises(text)) {
            return BdfReader.read(text, name);
        }
        if (HexFonts.recognises(text)) {
            return of(name, HexFonts.parse(text, name, UNIFONT_HEIGHT));
        }
        throw new InputException(Message.of("{file} is not a BDF, Unifont .hex, TrueType or OpenType font.", name)
                .then("Unpack it if it is compressed, and convert PCF or WOFF to one of these."));
    }

    /** The file's name, or the name of the face within it. */
    public final String name() {
        return name;
    }

    /** Whether it has a glyph for the character. */
    public abstract boolean has(int codePoint);

    /** The height that these characters are drawn at; empty if they can be drawn at any. */
    abstract OptionalInt ownHeight(List<Integer> characters);

    /** These characters on one baseline, as near to the cell's size as the typeface can draw them. */
    abstract Strike strike(Cell cell, List<Integer> characters);

    /** The room for a glyph. */
    record Cell(int width, int height, boolean gray) {}

    /** A typeface at one size. Each glyph is {@code height} dots high, and as wide as its advance and its ink. */
    record Strike(int height, IntFunction<Glyph> glyphs) {}
}
