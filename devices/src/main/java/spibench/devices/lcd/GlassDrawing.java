package spibench.devices.lcd;

import java.util.List;
import java.util.SortedMap;

/**
 * A glass as plain polygons, for a PNG, an SVG or a screen. It needs no fonts. X runs right and y down from 0, and the
 * usual cell is 100 high.
 */
public record GlassDrawing(double width, double height, List<Shape> shapes) {
    /** A corner of a polygon. */
    public record Point(double x, double y) {}

    /**
     * One element of the glass, and the dot that darkens it. Several may share a dot.
     *
     * @param name such as {@code 3a} or {@code icon bell}
     * @param outlines closed polygons, to be filled together by the even-odd rule
     */
    public record Shape(Dot dot, String name, List<List<Point>> outlines) {
        public Shape {
            outlines = outlines.stream().map(List::copyOf).toList();
        }
    }

    public GlassDrawing {
        shapes = List.copyOf(shapes);
    }

    /**
     * One cell of each type, with a point and a colon, by its number of segments. The shapes' dots mean nothing.
     *
     * @deprecated It serves only spibench's own page. Draw a {@link Glass} instead.
     */
    @Deprecated
    public static SortedMap<Integer, GlassDrawing> blankCells() {
        return GlassLayout.blankCells();
    }

    /** For unknown glass: a square for each dot, with SEG0 at the left and COM0 at the top. */
    public static GlassDrawing grid(LcdModel model) {
        return GlassLayout.grid(model);
    }
}
