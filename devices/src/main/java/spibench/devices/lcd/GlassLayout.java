package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import spibench.devices.font.Glyph;
import spibench.devices.font.HexFonts;
import spibench.devices.font.internal.Canvas;
import spibench.devices.lcd.GlassDrawing.Point;
import spibench.devices.lcd.GlassDrawing.Shape;

/** Places cells and icons in a drawing. */
final class GlassLayout {
    static final int LONGEST_LABEL = 24;

    private static final double MARGIN = 20;
    private static final double ICON_GAP = 16;
    private static final double NARROWEST_ICON_ROW = 400;
    private static final double LABEL_DOT = 2.5;
    private static final double GRID_PITCH = 24;
    private static final double GRID_SQUARE = 20;

    private final List<Shape> shapes = new ArrayList<>();
    private double right;
    private double bottom;

    private GlassLayout() {}

    static GlassDrawing draw(List<Cell> cells, List<Symbol> symbols) {
        GlassLayout layout = new GlassLayout();
        for (int i = 0; i < cells.size(); i++) {
            layout.addCell(i + 1, cells.get(i));
        }
        symbols.forEach(
                symbol -> symbol.corner().ifPresent(corner -> layout.addSymbol(symbol, outlines(symbol), corner)));
        layout.addInRows(
                symbols.stream().filter(symbol -> symbol.corner().isEmpty()).toList());
        return layout.drawing();
    }

    static GlassDrawing grid(LcdModel model) {
        GlassLayout layout = new GlassLayout();
        List<List<Point>> square = List.of(SegmentShapes.rectangle(0, 0, GRID_SQUARE, GRID_SQUARE));
        model.dots()
                .forEach(dot -> layout.add(
                        dot, dot.toString(), square, new Point(dot.seg() * GRID_PITCH, dot.com() * GRID_PITCH), 1));
        return layout.drawing();
    }

    static SortedMap<Integer, GlassDrawing> blankCells() {
        SortedMap<Integer, GlassDrawing> drawings = new TreeMap<>();
        for (CellType type : CellType.values()) {
            Map<Segment, Dot> dots = new EnumMap<>(Segment.class);
            Stream.of(Segment.values())
                    .filter(type::has)
                    .forEach(segment -> dots.put(segment, new Dot(dots.size(), 0)));
            drawings.put(
                    dots.size() - List.of(Segment.DP, Segment.COLON).size(),
                    draw(List.of(new Cell(dots, 0, 0, Cell.USUAL_HEIGHT)), List.of()));
        }
        return drawings;
    }

    private GlassDrawing drawing() {
        return new GlassDrawing(Math.ceil(right + 2 * MARGIN), Math.ceil(bottom + 2 * MARGIN), shapes);
    }

    private void addCell(int number, Cell cell) {
        SegmentShapes segments = new SegmentShapes(cell.type());
        cell.dots()
                .forEach((segment, dot) -> add(
                        dot,
                        new Element.CellSegment(number, segment).toString(),
                        segments.outlines(segment),
                        new Point(cell.x(), cell.y()),
                        (double) cell.height() / Cell.USUAL_HEIGHT));
    }

    private void addInRows(List<Symbol> symbols) {
        double rowWidth = Math.max(right, NARROWEST_ICON_ROW);
        double x = 0;
        double y = shapes.isEmpty() ? 0 : bottom + ICON_GAP;
        for (Symbol symbol : symbols) {
            List<List<Point>> outlines = outlines(symbol);
            double width = outlines.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Point::x)
                    .max()
                    .orElse(0);
            if (x > 0 && x + width > rowWidth) {
                x = 0;
                y = bottom + ICON_GAP;
            }
            addSymbol(symbol, outlines, new Point(x, y));
            x += width + ICON_GAP;
        }
    }

    private void addSymbol(Symbol symbol, List<List<Point>> outlines, Point corner) {
        add(symbol.dot(), symbol.icon().toString(), outlines, corner, 1);
    }

    private void add(Dot dot, String name, List<List<Point>> outlines, Point corner, double scale) {
        List<List<Point>> placed = new ArrayList<>();
        for (List<Point> outline : outlines) {
            List<Point> points = new ArrayList<>();
            for (Point point : outline) {
                double x = corner.x() + scale * point.x();
                double y = corner.y() + scale * point.y();
                right = Math.max(right, x);
                bottom = Math.max(bottom, y);
                points.add(new Point(tenths(MARGIN + x), tenths(MARGIN + y)));
            }
            placed.add(points);
        }
        shapes.add(new Shape(dot, name, placed));
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }

    /** A label is written in 5x7 dots, with a question mark for what that font lacks. */
    private static List<List<Point>> outlines(Symbol symbol) {
        if (!symbol.outlines().isEmpty()) {
            return symbol.outlines();
        }
        Map<Integer, Glyph> font = HexFonts.small();
        Glyph label = Canvas.row(symbol.label()
                .codePoints()
                .mapToObj(character -> font.getOrDefault(character, font.get((int) '?')))
                .toList());
        List<List<Point>> squares = new ArrayList<>();
        for (int y = 0; y < label.height(); y++) {
            for (int x = 0; x < label.width(); x++) {
                if (label.level(x, y) > 0) {
                    squares.add(SegmentShapes.rectangle(x * LABEL_DOT, y * LABEL_DOT, LABEL_DOT, LABEL_DOT));
                }
            }
        }
        return squares;
    }
}
