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
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;
import spibench.devices.font.internal.Bitmaps;

/** A TrueType or OpenType typeface, drawn and hinted by the JDK's FreeType. */
final class OutlineTypeface extends Typeface {
    private static final int MOST_MEASURED = 300;
    private static final float SIZE_STEP = 0.5f;
    private static final double NARROWING_STEP = 0.95;

    private final Font font;

    private OutlineTypeface(Font font) {
        super(font.getFontName(Locale.ROOT));
        this.font = font;
    }

    static OutlineTypeface open(Path file, String face) {
        List<Font> faces = faces(file);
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

    private static List<Font> faces(Path file) {
        try {
            return List.of(Font.createFonts(file.toFile()));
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
        return font.canDisplay(codePoint);
    }

    @Override
    OptionalInt ownHeight(List<Integer> characters) {
        return OptionalInt.empty();
    }

    /** The em is the cell's height, or as much less as lets the letters fit; their ink is centred in the cell. */
    @Override
    Strike strike(Cell cell, List<Integer> characters) {
        FontRenderContext context = new FontRenderContext(null, cell.gray(), false);
        String letters = measured(characters);
        Font sized = font.deriveFont((float) cell.height());
        while (ink(sized, letters, context).height > cell.height() && sized.getSize2D() > 1) {
            sized = sized.deriveFont(sized.getSize2D() - SIZE_STEP);
        }
        Rectangle ink = ink(sized, letters, context);
        int baseline = (cell.height() - ink.height) / 2 - ink.y;
        Font chosen = sized;
        return new Strike(cell.height(), character -> draw(narrowed(chosen, character, cell, context), baseline, cell));
    }

    /** A spread of the letters and digits. In a mostly Chinese set only hanzi count, so that they fill the cell. */
    private static String measured(List<Integer> characters) {
        List<Integer> letters =
                characters.stream().filter(Character::isLetterOrDigit).toList();
        List<Integer> hanzi = letters.stream().filter(Character::isIdeographic).toList();
        List<Integer> pool = hanzi.size() > MOST_MEASURED ? hanzi : letters.isEmpty() ? characters : letters;
        int[] spread = IntStream.iterate(0, i -> i < pool.size(), i -> i + 1 + pool.size() / MOST_MEASURED)
                .map(pool::get)
                .toArray();
        return new String(spread, 0, spread.length);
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

    /** A glyph that pokes out of the line is moved into it, and one taller than the line is squeezed. */
    private static Glyph draw(GlyphVector glyph, int baseline, Cell cell) {
        Rectangle ink = glyph.getPixelBounds(null, 0, 0);
        int width = Math.max(1, width(glyph));
        int height = Math.max(cell.height(), ink.height);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.setRenderingHint(
                RenderingHints.KEY_TEXT_ANTIALIASING,
                glyph.getFontRenderContext().getAntiAliasingHint());
        graphics.drawGlyphVector(
                glyph, Math.max(0, -ink.x), Math.max(-ink.y, Math.min(baseline, height - ink.height - ink.y)));
        graphics.dispose();
        byte[] shades = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Glyph dots = Glyph.of(width, height, (x, y) -> ((shades[y * width + x] & 0xFF) * Glyph.INK + 127) / 255);
        return Bitmaps.resized(dots, width, cell.height());
    }
}
