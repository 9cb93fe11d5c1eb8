package spibench.devices.font.build;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;
import spibench.devices.font.internal.Bitmaps;

/** A TrueType or OpenType typeface, drawn and hinted by the JDK's FreeType. */
final class OutlineTypeface extends Typeface {
    private static final String SAMPLE_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final int MOST_MEASURED = 300;
    private static final float SIZE_STEP = 0.5f;
    private static final double NARROWING_STEP = 0.95;

    private static final float MEASURING_SIZE = 32;
    private static final String BLANK_SIGNS = "\u2800\u3164\uFE0E\uFE0F";

    private final Font font;
    private final Map<Integer, Boolean> drawn = new ConcurrentHashMap<>();

    /** Gets the faces of a file. */
    @FunctionalInterface
    interface Loader {
        Font[] load() throws FontFormatException, IOException;
    }

    private OutlineTypeface(Font font) {
        super(font.getFontName(Locale.ROOT));
        this.font = font;
    }

    static OutlineTypeface open(Loader loader, String file, String face) {
        List<Font> faces = faces(loader, file);
        String wanted = face.isEmpty() ? " sc" : face.toLowerCase(Locale.ROOT);
        return faces.stream()
                .filter(font ->
                        font.getFontName(Locale.ROOT).toLowerCase(Locale.ROOT).contains(wanted))
                .findFirst()
                .or(() -> face.isEmpty() || faces.size() == 1 ? faces.stream().findFirst() : Optional.empty())
                .map(OutlineTypeface::new)
                .orElseThrow(() -> new InputException(Message.of("{file} has no face '{face}'.", file, face)
                        .then(
                                "Choose from: {choices}.",
                                faces.stream()
                                        .map(font -> font.getFontName(Locale.ROOT))
                                        .collect(Collectors.joining(", ")))));
    }

    private static List<Font> faces(Loader loader, String file) {
        try {
            return List.of(loader.load());
        } catch (FontFormatException | IOException damaged) {
            throw new InputException(Message.of(
                                    "{file} cannot be read as a TrueType or OpenType font ({reason}).",
                                    file,
                                    String.valueOf(damaged.getMessage()))
                            .then("Get a complete copy of it."))
                    .causedBy(damaged);
        } catch (LinkageError | InternalError | RuntimeException noRasteriser) {
            throw new InputException(
                            Message.of("This Java cannot draw TrueType fonts.")
                                    .then(
                                            "Install fontconfig, FreeType and one font (on Debian: apt install default-jre fonts-dejavu-core), or use a BDF font."))
                    .causedBy(noRasteriser);
        }
    }

    @Override
    public boolean has(int codePoint) {
        return font.canDisplay(codePoint) && drawn.computeIfAbsent(codePoint, this::isDrawn);
    }

    /** Some fonts list characters whose outline is empty. Another font should supply those. */
    private boolean isDrawn(int character) {
        return Characters.isInvisible(character)
                || BLANK_SIGNS.indexOf(character) >= 0
                || !font.deriveFont(MEASURING_SIZE)
                        .createGlyphVector(new FontRenderContext(null, true, true), Character.toString(character))
                        .getVisualBounds()
                        .isEmpty();
    }

    @Override
    OptionalInt ownHeight() {
        return OptionalInt.empty();
    }

    /** Centres the ink of the sample characters in the cell. */
    @Override
    int baseline(int height, boolean gray) {
        FontRenderContext context = new FontRenderContext(null, gray, false);
        String sample = sample();
        Rectangle ink = ink(largest(height, sample, context, box -> box.height <= height), sample, context);
        return (height - ink.height) / 2 - ink.y;
    }

    /** The em is the cell's height, or as much less as lets the sample characters fit. */
    @Override
    IntFunction<Shape> drawing(Cell cell) {
        FontRenderContext context = new FontRenderContext(null, cell.gray(), false);
        Font full = largest(cell.height(), sample(), context, box -> box.height <= cell.height());
        Font letters = largest(full.getSize2D(), present(SAMPLE_LETTERS), context, box -> -box.y <= cell.baseline());
        return character -> {
            Glyph glyph = draw(narrowed(isCjk(character) ? full : letters, character, cell, context), character, cell);
            return new Shape(glyph, 0, cell.baseline(), glyph.width());
        };
    }

    @Override
    int heightFor(Cell cell, List<Integer> characters) {
        return cell.height();
    }

    /** The characters that set the size: hanzi, so that they fill the cell, or else letters, or else whatever it has. */
    private String sample() {
        String usual = present(hasHanzi() ? SAMPLE_HANZI : SAMPLE_LETTERS);
        return usual.isEmpty()
                ? text(IntStream.rangeClosed('!', Character.MAX_CODE_POINT)
                        .filter(this::has)
                        .limit(MOST_MEASURED))
                : usual;
    }

    private String present(String characters) {
        return text(characters.codePoints().filter(this::has));
    }

    private static String text(IntStream characters) {
        return characters.mapToObj(Character::toString).collect(Collectors.joining());
    }

    private Font largest(float size, String sample, FontRenderContext context, Predicate<Rectangle> fits) {
        Font sized = font.deriveFont(size);
        while (!fits.test(ink(sized, sample, context)) && sized.getSize2D() > 1) {
            sized = sized.deriveFont(sized.getSize2D() - SIZE_STEP);
        }
        return sized;
    }

    private static Rectangle ink(Font font, String text, FontRenderContext context) {
        return font.createGlyphVector(context, text).getPixelBounds(context, 0, 0);
    }

    /** Narrowing the outline keeps strokes cleaner than dropping columns of dots would. */
    private static GlyphVector narrowed(Font font, int character, Cell cell, FontRenderContext context) {
        String text = Character.toString(character);
        GlyphVector glyph = font.createGlyphVector(context, text);
        double scale = (double) cell.width() / Math.max(1, width(glyph));
        for (; width(glyph) > cell.width() && scale > 0.1; scale *= NARROWING_STEP) {
            glyph = font.deriveFont(AffineTransform.getScaleInstance(scale, 1)).createGlyphVector(context, text);
        }
        return glyph;
    }

    private static int width(GlyphVector glyph) {
        Rectangle ink = glyph.getPixelBounds(null, 0, 0);
        return Math.max(Math.round(glyph.getGlyphMetrics(0).getAdvanceX()), Math.max(0, ink.x) + ink.width);
    }

    /** A letter that sticks out of the cell is shortened, and keeps its other end. Any other glyph is moved first. */
    private static Glyph draw(GlyphVector glyph, int character, Cell cell) {
        Shape shape = rendered(glyph, character, cell.gray());
        Optional<Shape.Extent> ink = shape.ink();
        int width = shape.advance();
        if (ink.isEmpty()) {
            return Glyph.of(width, cell.height(), (x, y) -> 0);
        }
        int height = ink.get().height();
        Glyph dots = shape.inCell(ink.get().above(), height);
        int top = cell.baseline() - ink.get().above();
        int inside = Math.min(top + height, cell.height()) - Math.max(top, 0);
        boolean shorten = !isCjk(character) && 3 * inside >= 2 * height;
        Glyph fitted = Bitmaps.resized(dots, width, shorten ? inside : Math.min(height, cell.height()));
        int firstRow = Math.max(0, Math.min(top, cell.height() - fitted.height()));
        return Glyph.of(width, cell.height(), (x, y) -> fitted.level(x, y - firstRow));
    }

    private static Shape rendered(GlyphVector glyph, int character, boolean gray) {
        Rectangle ink = glyph.getPixelBounds(null, 0, 0);
        GlyphVector smooth = gray
                ? glyph
                : glyph.getFont()
                        .createGlyphVector(new FontRenderContext(null, true, false), Character.toString(character));
        Rectangle rows = ink.union(smooth.getPixelBounds(null, 0, 0));
        Rectangle area = new Rectangle(Math.min(0, ink.x), rows.y, Math.max(1, width(glyph)), Math.max(1, rows.height));
        Glyph dots = gray ? levels(glyph, area) : Dropouts.restored(levels(glyph, area), levels(smooth, area));
        return new Shape(dots, 0, -area.y, area.width);
    }

    private static Glyph levels(GlyphVector glyph, Rectangle area) {
        BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.setRenderingHint(
                RenderingHints.KEY_TEXT_ANTIALIASING,
                glyph.getFontRenderContext().getAntiAliasingHint());
        graphics.drawGlyphVector(glyph, -area.x, -area.y);
        graphics.dispose();
        byte[] shades = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        return Glyph.of(
                area.width, area.height, (x, y) -> ((shades[y * area.width + x] & 0xFF) * Glyph.INK + 127) / 255);
    }
}
