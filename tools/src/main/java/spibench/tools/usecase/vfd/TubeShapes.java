package spibench.tools.usecase.vfd;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import spibench.devices.vfd.Figure;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Phosphor;
import spibench.devices.vfd.TubeFace;
import spibench.devices.vfd.VfdModel;

/**
 * The front of a tube, in millimetres from the top left corner of its glass.
 *
 * @param dots in the order of {@link TubeView#dots}
 */
@SuppressWarnings("deprecation") // the program's one use of the drawing types, which are not for the library's users
public record TubeShapes(double width, double height, List<Box> dots, List<IconShape> icons) {
    private static final double MARGIN = 8;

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

    /** A tube without icons is drawn as the other's cells on a glass that fits them. */
    public static TubeShapes of(VfdModel model) {
        List<Box> dots =
                TubeView.eachDot(model.cells(), (cell, column, row) -> Box.around(TubeFace.dot(cell, column, row)));
        if (model.icons().isEmpty()) {
            Box first = dots.get(0);
            Box last = dots.get(dots.size() - 1);
            double down = (TubeFace.HEIGHT - first.y() - last.y() - last.height()) / 2;
            return new TubeShapes(
                    last.x() + last.width() - first.x() + 2 * MARGIN,
                    TubeFace.HEIGHT,
                    dots.stream()
                            .map(dot ->
                                    new Box(dot.x() - first.x() + MARGIN, dot.y() + down, dot.width(), dot.height()))
                            .toList(),
                    List.of());
        }
        List<IconShape> icons = new ArrayList<>();
        for (Icon icon : model.icons()) {
            Figure figure = TubeFace.icon(icon);
            icons.add(new IconShape(
                    icon.id(), figure.svgPath(), Box.around(figure), icon.colour(), icon.group() == Icon.Group.DISC));
        }
        return new TubeShapes(TubeFace.WIDTH, TubeFace.HEIGHT, dots, icons);
    }

    static Shape outline(Icon icon) {
        return TubeFace.icon(icon).shape();
    }

    static int rgb(Phosphor colour) {
        return colour.rgb();
    }
}
