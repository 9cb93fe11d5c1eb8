package spibench.tools.usecase.lcd;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassDrawing;
import spibench.devices.lcd.GlassPattern;

/** Paints a reflective LCD in its bezel. It fills polygons only, so it needs neither a screen nor fonts. */
public final class GlassPicture {
    private static final double USUAL_SCALE = 1.5;
    private static final double MOST_PIXELS_A_SIDE = 2400;
    private static final double BEZEL = 12;
    private static final Color FRAME = new Color(0x24272B);
    private static final Color GLASS_TOP = new Color(0xC3CDB0);
    private static final Color GLASS_BOTTOM = new Color(0xA4B192);
    private static final Color DARK = new Color(0x1A211C);
    private static final Color CLEAR = new Color(0, 0, 0, 14);

    /** A dark segment casts a shadow on the reflector behind it. */
    private static final Color SHADOW = new Color(0, 0, 0, 40);

    private static final AffineTransform SHADOW_OFFSET = AffineTransform.getTranslateInstance(1.5, 2);

    private GlassPicture() {}

    /** The glass, or a grid of SEG and COM lines if it has no map. */
    public static BufferedImage of(GlassPattern pattern) {
        GlassDrawing drawing = pattern.glass().map(Glass::drawing).orElseGet(() -> GlassDrawing.grid(pattern.model()));
        double width = drawing.width() + 2 * BEZEL;
        double height = drawing.height() + 2 * BEZEL;
        double scale = Math.min(USUAL_SCALE, MOST_PIXELS_A_SIDE / Math.max(width, height));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(FRAME);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(scale, scale);
        pen.translate(BEZEL, BEZEL);
        pen.setPaint(new GradientPaint(0, 0, GLASS_TOP, 0, (float) drawing.height(), GLASS_BOTTOM));
        pen.fill(new RoundRectangle2D.Double(0, 0, drawing.width(), drawing.height(), BEZEL, BEZEL));
        List<Path2D> lit = new ArrayList<>();
        pen.setColor(CLEAR);
        for (GlassDrawing.Shape shape : drawing.shapes()) {
            if (pattern.dark().contains(shape.dot())) {
                lit.add(path(shape));
            } else {
                pen.fill(path(shape));
            }
        }
        pen.setColor(SHADOW);
        lit.forEach(path -> pen.fill(path.createTransformedShape(SHADOW_OFFSET)));
        pen.setColor(DARK);
        lit.forEach(pen::fill);
        pen.dispose();
        return image;
    }

    private static Path2D path(GlassDrawing.Shape shape) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<GlassDrawing.Point> outline : shape.outlines()) {
            path.moveTo(outline.get(0).x(), outline.get(0).y());
            outline.forEach(point -> path.lineTo(point.x(), point.y()));
            path.closePath();
        }
        return path;
    }
}
