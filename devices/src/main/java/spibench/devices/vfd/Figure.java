package spibench.devices.vfd;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/**
 * The outline of something that glows, in millimetres from the top left corner of the glass.
 *
 * @deprecated It serves only spibench's own pictures, which may change. Draw from {@link VfdFrame} instead.
 */
@Deprecated
public final class Figure {
    private static final double FLATNESS = 0.01;

    private final Shape shape;

    /** A rectangle on the glass. */
    public record Box(double x, double y, double width, double height) {}

    Figure(Shape shape) {
        this.shape = shape;
    }

    /** The smallest rectangle around it. */
    public Box bounds() {
        Rectangle2D box = shape.getBounds2D();
        return new Box(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    /** The outline for Java 2D to fill. */
    public Shape shape() {
        return new Path2D.Double(shape);
    }

    /** The same outline as the {@code d} attribute of an SVG path. */
    public String svgPath() {
        StringBuilder path = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null, FLATNESS); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : String.format(
                                    Locale.ROOT,
                                    "%s%.2f %.2f",
                                    kind == PathIterator.SEG_MOVETO ? "M" : "L",
                                    point[0],
                                    point[1]));
        }
        return path.toString();
    }
}
