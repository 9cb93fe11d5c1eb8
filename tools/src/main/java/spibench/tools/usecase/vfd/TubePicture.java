package spibench.tools.usecase.vfd;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Phosphor;

/** Paints a tube: dark glass, unlit phosphor, and the lit elements with their halo. */
public final class TubePicture {
    private static final int PIXELS_PER_MM = 12;
    private static final double MARGIN = 2.5;
    private static final int HALO_PIXELS = 8;
    private static final double GAMMA = 2.2;
    private static final Color BENCH = new Color(0x0A0B0D);
    private static final Color GLASS_TOP = new Color(0x1A2024);
    private static final Color GLASS_BOTTOM = new Color(0x0C1012);
    private static final Color METAL = new Color(0x4A5358);
    private static final Color UNLIT = new Color(0x242C2F);
    private static final Color FILAMENT = new Color(0x50402C20, true);

    /** The leads are 2 mm apart, in a group at each end. */
    private static final int LEADS_AT_EACH_END = 14;

    private record Element(Shape shape, Phosphor colour, double light) {}

    private final TubeShapes face;

    private TubePicture(TubeShapes face) {
        this.face = face;
    }

    public static BufferedImage of(TubeView view) {
        return new TubePicture(TubeShapes.of(view.model())).paint(view);
    }

    private BufferedImage paint(TubeView view) {
        List<Element> elements = elements(view);
        BufferedImage lit = blank(BufferedImage.TYPE_INT_ARGB_PRE);
        inMillimetres(
                lit,
                pen -> elements.forEach(element -> {
                    int alpha = (int) Math.round(255 * Math.pow(element.light(), 1 / GAMMA));
                    pen.setColor(new Color(alpha << 24 | TubeShapes.rgb(element.colour()), true));
                    pen.fill(element.shape());
                }));
        BufferedImage picture = blank(BufferedImage.TYPE_INT_RGB);
        inMillimetres(picture, pen -> {
            paintGlass(pen);
            pen.setColor(UNLIT);
            elements.forEach(element -> pen.fill(element.shape()));
        });
        Graphics2D layers = picture.createGraphics();
        layers.drawImage(blurred(lit), 0, 0, null);
        layers.drawImage(lit, 0, 0, null);
        layers.dispose();
        inMillimetres(picture, this::paintFilaments);
        return picture;
    }

    private List<Element> elements(TubeView view) {
        List<Element> elements = new ArrayList<>();
        for (int index = 0; index < face.dots().size(); index++) {
            TubeShapes.Box box = face.dots().get(index);
            elements.add(new Element(
                    new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()),
                    Phosphor.GREEN,
                    view.dots().get(index)));
        }
        for (Icon icon : view.model().icons()) {
            elements.add(new Element(
                    TubeShapes.outline(icon), icon.colour(), view.icons().getOrDefault(icon.id(), 0.0)));
        }
        return elements;
    }

    private void paintGlass(Graphics2D pen) {
        pen.setColor(BENCH);
        pen.fill(new Rectangle2D.Double(-MARGIN, -MARGIN, face.width() + 2 * MARGIN, face.height() + 2 * MARGIN));
        pen.setColor(METAL);
        for (int lead = 0; lead < Math.min(LEADS_AT_EACH_END, face.width() / 8); lead++) {
            double inset = 7.75 + 2 * lead;
            pen.fill(new Rectangle2D.Double(inset, face.height(), 0.5, MARGIN));
            pen.fill(new Rectangle2D.Double(face.width() - inset - 0.5, face.height(), 0.5, MARGIN));
        }
        Shape glass = new RoundRectangle2D.Double(0, 0, face.width(), face.height(), 1.2, 1.2);
        pen.setPaint(new GradientPaint(0, 0, GLASS_TOP, 0, (float) face.height(), GLASS_BOTTOM));
        pen.fill(glass);
        pen.setColor(METAL);
        pen.setStroke(new BasicStroke(0.2f));
        pen.draw(glass);
        pen.setColor(UNLIT);
        pen.draw(new RoundRectangle2D.Double(2, 2, face.width() - 4, face.height() - 4, 0.8, 0.8));
    }

    private void paintFilaments(Graphics2D pen) {
        pen.setColor(FILAMENT);
        pen.setStroke(new BasicStroke(0.07f));
        for (double y : new double[] {4.6, 7.9, 11.4, 14.9}) {
            pen.draw(new Line2D.Double(2.2, y, face.width() - 2.2, y));
        }
    }

    private static BufferedImage blurred(BufferedImage image) {
        float[] weights = new float[2 * HALO_PIXELS + 1];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (HALO_PIXELS + 1f - Math.abs(i - HALO_PIXELS)) / ((HALO_PIXELS + 1) * (HALO_PIXELS + 3));
        }
        BufferedImage across = new ConvolveOp(new Kernel(weights.length, 1, weights)).filter(image, null);
        return new ConvolveOp(new Kernel(1, weights.length, weights)).filter(across, null);
    }

    private BufferedImage blank(int type) {
        return new BufferedImage(pixels(face.width()), pixels(face.height()), type);
    }

    private static int pixels(double glassMillimetres) {
        return (int) Math.round((glassMillimetres + 2 * MARGIN) * PIXELS_PER_MM);
    }

    private static void inMillimetres(BufferedImage image, Consumer<Graphics2D> painting) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(PIXELS_PER_MM, PIXELS_PER_MM);
        pen.translate(MARGIN, MARGIN);
        painting.accept(pen);
        pen.dispose();
    }
}
