package spibench.devices.vfd;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Draws one icon about an origin, with lettering of its own, so that no installed font is needed. */
@SuppressWarnings("deprecation") // it draws for TubeFace
final class Pen {
    private static final float LINE_WIDTH = 0.22f;
    private static final double LETTER_HEIGHT = 1.45;
    private static final double LETTER_UNIT = 0.155;
    private static final double LETTER_GAP = 0.37;

    /** Strokes through points, each a digit for x (0 to 4) and one for y (0 at the top, 6 on the baseline). */
    private static final Map<Character, String> LETTERS = Map.ofEntries(
            Map.entry('A', "06 20 46,14 34"),
            Map.entry('B', "03 33 44 45 36 06 00 30 41 42 33"),
            Map.entry('C', "41 30 10 01 05 16 36 45"),
            Map.entry('D', "00 20 42 44 26 06 00"),
            Map.entry('E', "40 00 06 46,03 33"),
            Map.entry('F', "40 00 06,03 33"),
            Map.entry('H', "00 06,40 46,03 43"),
            Map.entry('I', "00 06"),
            Map.entry('L', "00 06 46"),
            Map.entry('M', "06 00 35 60 66"),
            Map.entry('P', "06 00 30 41 42 33 03"),
            Map.entry('R', "06 00 30 41 42 33 03,23 46"),
            Map.entry('S', "41 30 10 01 02 13 33 44 45 36 16 05"),
            Map.entry('T', "00 40,20 26"),
            Map.entry('U', "00 05 16 36 45 40"),
            Map.entry('V', "00 26 40"),
            Map.entry('i', "00 00,02 06"),
            Map.entry('p', "07 02 32 43 44 35 05"),
            Map.entry('u', "02 05 16 46 42"),
            Map.entry('0', "10 30 41 45 36 16 05 01 10"),
            Map.entry('1', "01 20 26"),
            Map.entry('2', "01 10 30 41 42 06 46"),
            Map.entry('3', "01 10 30 41 42 33 23,33 44 45 36 16 05"),
            Map.entry('4', "36 30 04 44"),
            Map.entry('5', "40 00 02 32 43 45 36 16 05"),
            Map.entry('6', "30 10 01 05 16 36 45 44 33 03"),
            Map.entry('7', "00 40 16"),
            Map.entry('8', "13 02 01 10 30 41 42 33 13 04 05 16 36 45 44 33"));

    private final Area ink = new Area();
    private final AffineTransform toGlass;

    Pen(double x, double y) {
        toGlass = AffineTransform.getTranslateInstance(x, y);
    }

    Figure figure() {
        return new Figure(ink.createTransformedArea(toGlass));
    }

    /** A line through points given as x, y, x, y and so on. */
    Pen line(double... points) {
        return stroke(path(points));
    }

    Pen polygon(double... points) {
        return fill(path(points));
    }

    /** An arc about the origin. Angles are in degrees, clockwise from the top. */
    Pen arc(double radius, double from, double to) {
        return stroke(new Arc2D.Double(-radius, -radius, 2 * radius, 2 * radius, 90 - from, from - to, Arc2D.OPEN));
    }

    Pen circle(double radius) {
        return arc(radius, 0, 360);
    }

    Pen box(double x, double y, double width, double height) {
        return polygon(x, y, x + width, y, x + width, y + height, x, y + height);
    }

    /** A word centred on the origin. */
    Pen word(String word) {
        Path2D strokes = new Path2D.Double();
        for (int i = 0; i < word.length(); i++) {
            double left = strokes.getCurrentPoint() == null
                    ? 0
                    : strokes.getBounds2D().getMaxX() + LETTER_GAP;
            for (String stroke :
                    Objects.requireNonNull(LETTERS.get(word.charAt(i))).split(",", -1)) {
                double[] points = Stream.of(stroke.split(" "))
                        .flatMapToDouble(point -> Arrays.stream(new double[] {
                            left + (point.charAt(0) - '0') * LETTER_UNIT, (point.charAt(1) - '3') * LETTER_HEIGHT / 6
                        }))
                        .toArray();
                strokes.append(path(points), false);
            }
        }
        strokes.transform(
                AffineTransform.getTranslateInstance(-strokes.getBounds2D().getCenterX(), 0));
        return stroke(strokes);
    }

    private Pen stroke(Shape shape) {
        return fill(
                new BasicStroke(LINE_WIDTH, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL).createStrokedShape(shape));
    }

    private Pen fill(Shape shape) {
        ink.add(new Area(shape));
        return this;
    }

    private static Path2D path(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
