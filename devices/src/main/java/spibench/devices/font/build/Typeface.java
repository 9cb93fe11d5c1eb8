package spibench.devices.font.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import spibench.core.InputException;
import spibench.devices.font.Glyph;

/** A font file that glyphs are taken from. How it draws a character never depends on which others are drawn. */
public abstract sealed class Typeface permits BitmapTypeface, OutlineTypeface {
    /** Hanzi that fill their square, in simplified, traditional and Japanese fonts. */
    static final String SAMPLE_HANZI = "中永国國東木水高車量事南書常警察";

    private static final int FIRST_CJK = 0x2E80;

    private final String name;

    Typeface(String name) {
        this.name = name;
    }

    /** From glyphs by code point, which are of equal height and already placed in their cells. */
    public static Typeface of(String name, Map<Integer, Glyph> glyphs) {
        int height = glyphs.values().stream().mapToInt(Glyph::height).max().orElse(0);
        int descent = Optional.ofNullable(glyphs.get((int) 'H'))
                .flatMap(letter -> new Shape(letter, 0, height, 0).ink())
                .map(ink -> -ink.below())
                .orElse(height / 8);
        Map<Integer, Shape> shapes = new HashMap<>();
        glyphs.forEach(
                (character, glyph) -> shapes.put(character, new Shape(glyph, 0, height - descent, glyph.width())));
        return new BitmapTypeface(name, new Shape.Extent(height - descent, descent), height, shapes);
    }

    /**
     * Opens a BDF, PCF, Unifont .hex, TrueType or OpenType file, which may be compressed with gzip. From a collection it
     * takes a simplified Chinese face.
     *
     * @throws InputException if the file cannot be read, is damaged, or is of another kind
     */
    public static Typeface read(Path file) {
        return read(file, "");
    }

    /** As {@link #read(Path)}, but from a collection it takes the first face whose name contains {@code face}. */
    public static Typeface read(Path file, String face) {
        return TypefaceFiles.read(file, face);
    }

    /**
     * As {@link #read(Path, String)}, from the bytes of a file. Java keeps a temporary copy of a TrueType or OpenType font
     * on the disk while it is in use.
     *
     * @param largest the most bytes that a compressed file may unpack to
     * @throws InputException naming {@code fileName}, if the font is damaged, too large or of another kind
     */
    public static Typeface parse(byte[] bytes, String fileName, String face, int largest) {
        return TypefaceFiles.parse(bytes, fileName, face, largest);
    }

    /** The file's name, or the name of the face within it. */
    public final String name() {
        return name;
    }

    /** Whether it has a glyph for the character. */
    public abstract boolean has(int codePoint);

    /** The height that it was drawn for; empty if it can be drawn at any. */
    abstract OptionalInt ownHeight();

    /** The rows above its baseline in a cell of this height. */
    abstract int baseline(int height, boolean gray);

    /** Draws characters on the cell's baseline. Only a bitmap's may stick out of the cell. */
    abstract IntFunction<Shape> drawing(Cell cell);

    /** The height at which it draws these characters for a cell. If that is not the cell's, they must be scaled. */
    abstract int heightFor(Cell cell, List<Integer> characters);

    /** As {@link #drawing}, but hanzi and their punctuation keep their own place, since they fill the cell. */
    final IntFunction<Shape> shapes(Cell cell) {
        int own = baseline(cell.height(), cell.gray());
        IntFunction<Shape> text = drawing(cell);
        IntFunction<Shape> squares = own == cell.baseline() ? text : drawing(cell.withBaseline(own));
        return character ->
                isCjk(character) ? squares.apply(character).raised(cell.baseline() - own) : text.apply(character);
    }

    final boolean hasHanzi() {
        return SAMPLE_HANZI.chars().anyMatch(this::has);
    }

    /** Full-width letters and digits stand on the baseline like any others. */
    static boolean isCjk(int character) {
        return character >= FIRST_CJK
                && !(character >= '０' && character <= 'ｚ' && Character.isLetterOrDigit(character));
    }
}
