package spibench.devices.font.scan;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;

/** Draws the glyphs of an outline font into cells, as the makers of font chips do, without spibench's own builder. */
final class OutlineFace {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final Font font;

    OutlineFace(Path file) throws IOException, FontFormatException {
        font = Font.createFonts(file.toFile())[0].deriveFont(100f);
    }

    /**
     * Glyphs at the largest size at which the ink of all of {@code extent} fits the cell. A hollow glyph is the line
     * around the strokes.
     */
    IntFunction<Glyph> fitted(GlyphFormat format, String extent, boolean hollow) {
        Rectangle2D all = extent.codePoints()
                .filter(font::canDisplay)
                .mapToObj(character -> vector(character).getVisualBounds())
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        double tall = (format.height() - 1) / all.getHeight();
        double wide = Math.min(tall, (format.width() - 1) / (all.getMaxX() - Math.min(0, all.getMinX())));
        AffineTransform toCell = AffineTransform.getScaleInstance(wide, tall);
        toCell.translate(-Math.min(0, all.getMinX()), -all.getMinY());
        return character -> {
            GlyphVector vector = vector(font.canDisplay(character) ? character : ' ');
            Shape shape = toCell.createTransformedShape(vector.getOutline());
            double advance = Math.max(
                    vector.getLogicalBounds().getWidth() * wide,
                    shape.getBounds2D().getMaxX());
            int width = format.proportional() ? Math.min(format.width(), (int) Math.ceil(advance)) : format.width();
            return draw(hollow ? new BasicStroke(1.2f).createStrokedShape(shape) : shape, Math.max(1, width), format);
        };
    }

    private GlyphVector vector(int character) {
        return font.createGlyphVector(EXACT, Character.toString(character));
    }

    private static Glyph draw(Shape shape, int width, GlyphFormat format) {
        BufferedImage image = new BufferedImage(width, format.height(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.fill(shape);
        pen.dispose();
        int[] cover = image.getRaster().getPixels(0, 0, width, format.height(), new int[width * format.height()]);
        // A third of a dot counts as ink, or thin strokes would vanish at small sizes.
        boolean gray = format.layout().bitsPerDot() > 1;
        return Glyph.of(width, format.height(), (x, y) -> {
            int level = cover[y * width + x] >> 4;
            return gray ? level : level >= 5 ? Glyph.INK : 0;
        });
    }
}
