package spibench.tools.web.vfd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.Figure;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Phosphor;
import spibench.devices.vfd.TubeFace;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.sim.vfd.Glow;
import spibench.tools.cli.vfd.VfdSession;

/**
 * What the page draws of a tube, as brightness from 0 to 1.
 *
 * @param dots in the order of {@link Face#dots}
 */
record VfdPicture(List<Double> dots, Map<String, Double> icons, Source source) {
    /** A real tube cannot be read, so its picture is only what was sent. */
    enum Source {
        SENT,
        SIMULATED
    }

    /** The tube's shapes in millimetres. Dots run by cell, then row, then column. */
    record Face(double width, double height, List<Figure.Box> dots, List<IconShape> icons) {}

    /** The bounds of a {@code hollow} icon take in others. */
    record IconShape(String id, String path, Figure.Box bounds, Phosphor colour, boolean hollow) {}

    private interface AtDot<T> {
        T get(int cell, int column, int row);
    }

    static Face face() {
        List<IconShape> icons = new ArrayList<>();
        for (Icon icon : Icon.values()) {
            Figure figure = TubeFace.icon(icon);
            icons.add(new IconShape(
                    icon.id(), figure.svgPath(), figure.bounds(), icon.colour(), icon.group() == Icon.Group.DISC));
        }
        return new Face(
                TubeFace.WIDTH,
                TubeFace.HEIGHT,
                eachDot((cell, column, row) -> TubeFace.dot(cell, column, row).bounds()),
                icons);
    }

    /** The picture after this frame was sent. The simulator shows what its tube made of it, faults and all. */
    static VfdPicture of(VfdSession session, VfdFrame frame, int dimming) {
        return session.simulatedTube().map(tube -> seen(tube.glow())).orElseGet(() -> sent(frame, dimming));
    }

    private static VfdPicture seen(Glow glow) {
        return new VfdPicture(eachDot(glow::dot), glow.icons(), Source.SIMULATED);
    }

    private static VfdPicture sent(VfdFrame frame, int dimming) {
        double level = Math.min(1, (double) dimming / Vfd.BRIGHTEST);
        List<Dots> cells = frame.cells();
        return new VfdPicture(
                eachDot((cell, column, row) -> cells.get(cell).isLit(column, row) ? level : 0),
                frame.icons().stream().collect(Collectors.toMap(Icon::id, icon -> level)),
                Source.SENT);
    }

    private static <T> List<T> eachDot(AtDot<T> value) {
        int perCell = Dots.WIDTH * Dots.HEIGHT;
        return IntStream.range(0, VfdFrame.CELLS * perCell)
                .mapToObj(index -> value.get(index / perCell, index % Dots.WIDTH, index % perCell / Dots.WIDTH))
                .toList();
    }
}
