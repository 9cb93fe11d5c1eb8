package spibench.tools.usecase.vfd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;

/**
 * How a tube looks, as brightness from 0 to 1.
 *
 * @param dots by cell from the left, then by row, then by column
 * @param icons every icon, by its ID
 * @param darkness the setting that keeps a simulated tube dark
 */
public record TubeView(List<Double> dots, Map<String, Double> icons, Optional<String> darkness) {
    private static final int DOTS_PER_CELL = Dots.WIDTH * Dots.HEIGHT;

    /** A value for each dot. Cells, columns and rows count from 0, at the top left. */
    interface AtDot<T> {
        T get(int cell, int column, int row);
    }

    /** What the simulated tube made of all that it was sent, with its faults. */
    public static TubeView of(Tube tube) {
        Glow glow = tube.glow();
        return new TubeView(eachDot(Glow.CELLS, glow::dot), glow.icons(), tube.darkness());
    }

    /** What a good tube makes of this frame. */
    public static TubeView of(VfdFrame frame, int dimming) {
        double level = Math.min(1, (double) dimming / Vfd.BRIGHTEST);
        List<Dots> cells = frame.cells();
        Map<String, Double> icons = new LinkedHashMap<>();
        Stream.of(Icon.values())
                .forEach(icon -> icons.put(icon.id(), frame.icons().contains(icon) ? level : 0));
        return new TubeView(
                eachDot(cells.size(), (cell, column, row) -> cells.get(cell).isLit(column, row) ? level : 0),
                icons,
                Optional.empty());
    }

    static <T> List<T> eachDot(int cells, AtDot<T> value) {
        return IntStream.range(0, cells * DOTS_PER_CELL)
                .mapToObj(index ->
                        value.get(index / DOTS_PER_CELL, index % Dots.WIDTH, index % DOTS_PER_CELL / Dots.WIDTH))
                .toList();
    }

    public int cells() {
        return dots.size() / DOTS_PER_CELL;
    }

    public double dot(int cell, int column, int row) {
        return dots.get(cell * DOTS_PER_CELL + row * Dots.WIDTH + column);
    }

    public List<String> litIcons() {
        return icons.entrySet().stream()
                .filter(icon -> icon.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }
}
