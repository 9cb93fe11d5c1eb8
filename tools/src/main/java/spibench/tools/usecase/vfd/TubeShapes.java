package spibench.tools.usecase.vfd;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import spibench.devices.vfd.Figure;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Phosphor;
import spibench.devices.vfd.TubeFace;
import spibench.devices.vfd.VfdFrame;

/**
 * The front of a tube, in millimetres from the top left corner of its glass.
 *
 * @param dots in the order of {@link TubeView#dots}
 */
@SuppressWarnings("deprecation") // the program's one use of the drawing types, which are not for the library's users
public record TubeShapes(double width, double height, List<Box> dots, List<IconShape> icons) {
    /** A rectangle on the glass. */
    public record Box(double x, double y, double width, double height) {
        static Box around(Figure figure) {
            Figure.Box box = figure.bounds();
            return new Box(box.x(), box.y(), box.width(), box.height());
        }
    }

    /**
     * An icon's outline.
     *
     * @param path as in SVG
     * @param hollow whether its bounds take in other icons
     */
    public record IconShape(String id, String path, Box bounds, Phosphor colour, boolean hollow) {}

    public static TubeShapes of() {
        List<IconShape> icons = new ArrayList<>();
        for (Icon icon : Icon.values()) {
            Figure figure = TubeFace.icon(icon);
            icons.add(new IconShape(
                    icon.id(), figure.svgPath(), Box.around(figure), icon.colour(), icon.group() == Icon.Group.DISC));
        }
        return new TubeShapes(
                TubeFace.WIDTH,
                TubeFace.HEIGHT,
                TubeView.eachDot(VfdFrame.CELLS, (cell, column, row) -> Box.around(TubeFace.dot(cell, column, row))),
                icons);
    }

    static Shape outline(Icon icon) {
        return TubeFace.icon(icon).shape();
    }

    static int rgb(Phosphor colour) {
        return colour.rgb();
    }
}
