package spibench.devices.lcd;

import java.util.List;
import java.util.stream.Stream;
import spibench.devices.lcd.GlassDrawing.Point;

/** The outlines of the segments in a slanted cell that is 100 high. */
final class SegmentShapes {
    /** From one cell to the next, with room for a point or a colon. */
    static final int PITCH = 80;

    private static final double WIDTH = 58;
    private static final double HEIGHT = 100;
    private static final double CENTRE = WIDTH / 2;
    private static final double MIDDLE = HEIGHT / 2;
    private static final double GAP = 1.1;
    private static final double SLANT = 0.09;
    private static final double POINT_SIZE = 8;

    /** Half a stroke's thickness. */
    private final double half;

    private final boolean corners;

    SegmentShapes(CellType type) {
        corners = type == CellType.THIRTEEN;
        half = type == CellType.SEVEN || corners ? 5.5 : 3.5;
    }

    static List<Point> rectangle(double x, double y, double width, double height) {
        return List.of(
                new Point(x, y), new Point(x + width, y), new Point(x + width, y + height), new Point(x, y + height));
    }

    List<List<Point>> outlines(Segment segment) {
        return upright(segment).stream()
                .map(outline -> outline.stream()
                        .map(point -> new Point(point.x() + SLANT * (HEIGHT - point.y()), point.y()))
                        .toList())
                .toList();
    }

    private List<List<Point>> upright(Segment segment) {
        double right = WIDTH - half;
        double bottom = HEIGHT - half;
        return switch (segment) {
            case A -> bar(half, right, half);
            case A1 -> bar(half, CENTRE, half);
            case A2 -> bar(CENTRE, right, half);
            case G -> bar(half, right, MIDDLE);
            case G1 -> bar(half, CENTRE, MIDDLE);
            case G2 -> bar(CENTRE, right, MIDDLE);
            case D -> bar(half, right, bottom);
            case D1 -> bar(half, CENTRE, bottom);
            case D2 -> bar(CENTRE, right, bottom);
            case F -> post(half, half, MIDDLE);
            case E -> post(half, MIDDLE, bottom);
            case B -> post(right, half, MIDDLE);
            case C -> post(right, MIDDLE, bottom);
            case I -> post(CENTRE, 2 * half, MIDDLE);
            case L -> post(CENTRE, MIDDLE, bottom - half);
            case H -> diagonal(-1, -1);
            case J -> diagonal(1, -1);
            case K -> diagonal(-1, 1);
            case M -> diagonal(1, 1);
            case TL -> corner(half, half);
            case TR -> corner(right, half);
            case ML -> corner(half, MIDDLE);
            case MR -> corner(right, MIDDLE);
            case BL -> corner(half, bottom);
            case BR -> corner(right, bottom);
            case DP -> List.of(mark(HEIGHT - POINT_SIZE));
            case COLON -> List.of(mark(26), mark(64));
        };
    }

    private List<List<Point>> corner(double x, double y) {
        return List.of(rectangle(x - half, y - half, 2 * half, 2 * half));
    }

    /** A level stroke. Its ends are pointed, or square where it lies between corners. */
    private List<List<Point>> bar(double from, double to, double y) {
        double left = from + GAP;
        double right = to - GAP;
        if (corners) {
            return List.of(rectangle(left + half, y - half, right - left - 2 * half, 2 * half));
        }
        return List.of(List.of(
                new Point(left, y),
                new Point(left + half, y - half),
                new Point(right - half, y - half),
                new Point(right, y),
                new Point(right - half, y + half),
                new Point(left + half, y + half)));
    }

    private List<List<Point>> post(double x, double from, double to) {
        return List.of(bar(from, to, x).get(0).stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList());
    }

    /** Crosses the quarter that lies in this direction from the cell's centre. */
    private List<List<Point>> diagonal(int across, int down) {
        double inner = half + GAP;
        double outerX = CENTRE - 2 * half - GAP;
        double outerY = MIDDLE - 2 * half - GAP;
        double wide = half;
        double tall = 3 * half;
        return List.of(Stream.of(
                        new Point(inner, inner),
                        new Point(inner + wide, inner),
                        new Point(outerX, outerY - tall),
                        new Point(outerX, outerY),
                        new Point(outerX - wide, outerY),
                        new Point(inner, inner + tall))
                .map(point -> new Point(CENTRE + across * point.x(), MIDDLE + down * point.y()))
                .toList());
    }

    private static List<Point> mark(double y) {
        return rectangle((WIDTH + PITCH - POINT_SIZE) / 2, y, POINT_SIZE, POINT_SIZE);
    }
}
