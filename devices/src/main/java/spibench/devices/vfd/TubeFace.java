package spibench.devices.vfd;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * The front of the tube, for drawing it. The size of the glass and the order of the elements follow the datasheets;
 * the elements' sizes and shapes are likenesses.
 *
 * @deprecated It serves only spibench's own pictures, which may change. Draw from {@link VfdFrame} instead.
 */
@Deprecated
public final class TubeFace {
    /** In millimetres, as are all figures. */
    public static final double WIDTH = 110;

    public static final double HEIGHT = 20.5;

    private static final double FIRST_CELL_X = 26.6;
    private static final double CELL_PITCH = 5.9;
    private static final double CELL_Y = 8.5;
    private static final double DOT_PITCH_X = 0.85;
    private static final double DOT_PITCH_Y = 1;
    private static final double DOT_GAP = 0.17;
    private static final double CELL_WIDTH = Dots.WIDTH * DOT_PITCH_X - DOT_GAP;
    private static final double TOP_Y = 6.2;
    private static final double MIDDLE_Y = 10.3;
    private static final double BOTTOM_Y = 14.4;
    private static final double FORMATS_X = 101.4;

    private static final List<Icon> SECTORS_CLOCKWISE =
            List.of(Icon.S3, Icon.S5, Icon.S7, Icon.S9, Icon.S10, Icon.S8, Icon.S6, Icon.S4);

    private TubeFace() {}

    /** One dot. Cells, columns and rows count from 0, at the top left. */
    public static Figure dot(int cell, int column, int row) {
        return new Figure(new Rectangle2D.Double(
                FIRST_CELL_X + cell * CELL_PITCH + column * DOT_PITCH_X,
                CELL_Y + row * DOT_PITCH_Y,
                DOT_PITCH_X - DOT_GAP,
                DOT_PITCH_Y - DOT_GAP));
    }

    public static Figure icon(Icon icon) {
        Pen pen = switch (icon.group()) {
            case LEFT -> left(icon);
            case DISC -> disc(icon);
            case FORMATS -> format(icon);
            case TOP -> top(icon);
            case COLONS ->
                new Pen(centreOfCell(icon) + CELL_PITCH / 2, CELL_Y)
                        .box(-0.3, 1.7, 0.6, 0.75)
                        .box(-0.3, 4.4, 0.6, 0.75);
        };
        return pen.figure();
    }

    private static Pen left(Icon icon) {
        return switch (icon) {
            case POWER -> new Pen(8.4, TOP_Y).arc(0.95, 35, 325).line(0, -1.15, 0, -0.1);
            case RADIO ->
                new Pen(8.4, MIDDLE_Y)
                        .line(-1.2, -0.5, 1.2, -0.5, 1.2, 1, -1.2, 1, -1.2, -0.5, 0.8, -1.4)
                        .box(-0.8, -0.1, 0.7, 0.7)
                        .line(0.35, 0.25, 0.75, 0.25);
            case TV -> new Pen(8.4, BOTTOM_Y).word("TV");
            case SAT -> new Pen(13.4, TOP_Y).word("SAT");
            case TER -> new Pen(13.4, MIDDLE_Y).word("TER");
            case FILE -> new Pen(13.4, BOTTOM_Y).word("FILE");
            default -> new Pen(20.8, TOP_Y).word("REC");
        };
    }

    private static Pen disc(Icon icon) {
        Pen pen = new Pen(20.8, 11.9);
        int start = 45 * SECTORS_CLOCKWISE.indexOf(icon);
        return switch (icon) {
            case S1 -> pen.circle(1.75);
            case S2 -> pen.polygon(-0.6, -0.95, 1.05, 0, -0.6, 0.95);
            default -> pen.arc(2.6, start + 6, start + 39).arc(3.25, start + 5, start + 40);
        };
    }

    private static Pen format(Icon icon) {
        return switch (icon) {
            case FORMAT_1080P -> formatLine(0, 0).word("1080p");
            case FORMAT_1080I -> formatLine(1, 0).word("1080i");
            case FORMAT_720P -> formatLine(2, 0).word("720p");
            case FORMAT_576 -> formatLine(3, -1).word("576");
            case FORMAT_576I -> formatLine(3, 1).word("i");
            case FORMAT_576P -> formatLine(3, 2).word("p");
            case FORMAT_480 -> formatLine(4, -1).word("480");
            case FORMAT_480I -> formatLine(4, 1).word("i");
            default -> formatLine(4, 2).word("p");
        };
    }

    private static Pen formatLine(int line, double shift) {
        return new Pen(FORMATS_X + shift, TOP_Y - 0.3 + line * 2.2);
    }

    private static Pen top(Icon icon) {
        Pen pen = new Pen(centreOfCell(icon), TOP_Y);
        return switch (icon) {
            case CLOCK -> pen.circle(1).line(0, -0.55, 0, 0, 0.5, 0);
            case PADLOCK -> pen.arc(0.65, -90, 90).box(-1, 0, 2, 1.05);
            case DOLBY ->
                pen.line(-1.4, -0.8, 1.4, -0.8, 1.4, 0.8, -1.4, 0.8, -1.4, -0.8)
                        .polygon(-1, -0.55, -0.45, -0.45, -0.15, 0, -0.45, 0.45, -1, 0.55)
                        .polygon(1, -0.55, 0.45, -0.45, 0.15, 0, 0.45, 0.45, 1, 0.55);
            case MUTE -> pen.circle(1).line(-0.6, -0.6, 0.6, 0.6).line(-0.6, 0.6, 0.6, -0.6);
            case REPEAT ->
                pen.line(-1.3, 0.1, -1.3, -0.55, 0.7, -0.55)
                        .polygon(0.6, -1, 1.4, -0.55, 0.6, -0.1)
                        .line(1.3, -0.1, 1.3, 0.55, -0.7, 0.55)
                        .polygon(-0.6, 1, -1.4, 0.55, -0.6, 0.1);
            case TU1 -> pen.word("Tu1");
            case TU2 -> pen.word("Tu2");
            default -> pen.word(icon.name());
        };
    }

    private static double centreOfCell(Icon icon) {
        return FIRST_CELL_X + (icon.position() - 1) * CELL_PITCH + CELL_WIDTH / 2;
    }
}
