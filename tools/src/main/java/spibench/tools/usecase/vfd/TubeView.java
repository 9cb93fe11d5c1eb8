package spibench.tools.usecase.vfd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.Gray;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.devices.vfd.VfdModel;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;

/**
 * How a tube looks, as brightness from 0 to 1.
 *
 * @param dots by cell from the left, then by row, then by column
 * @param icons every icon, by its ID
 * @param darkness the setting that keeps a simulated tube dark
 */
public record TubeView(VfdModel model, List<Double> dots, Map<String, Double> icons, Optional<String> darkness) {
    private static final int DOTS_PER_CELL = Dots.WIDTH * Dots.HEIGHT;

    /** A value for each dot. Cells, columns and rows count from 0, at the top left. */
    interface AtDot<T> {
        T get(int cell, int column, int row);
    }

    /** What the simulated tube made of all that it was sent, with its faults. */
    public static TubeView of(Tube tube) {
        Glow glow = tube.glow();
        return new TubeView(
                VfdModel.valueOf(tube.type().name()), eachDot(glow.cells(), glow::dot), glow.icons(), tube.darkness());
    }

    /** What a good tube makes of this frame. */
    public static TubeView of(VfdFrame frame, int dimming) {
        return of(frame, dimming, Gray.OFF);
    }

    /** What a good tube shows during a step of its test. */
    public static TubeView of(TestPattern pattern) {
        return of(pattern.frame(), pattern.dimming(), pattern.gray());
    }

    /** Only the dots' gray level is drawn, which is all that the test uses. */
    private static TubeView of(VfdFrame frame, int dimming, Gray gray) {
        int grayed = Math.min(dimming, gray.levels().getOrDefault(Gray.Output.DOTS, dimming));
        List<Dots> cells = frame.cells();
        Map<String, Double> icons = new LinkedHashMap<>();
        frame.model()
                .icons()
                .forEach(icon -> icons.put(icon.id(), frame.icons().contains(icon) ? brightness(dimming) : 0));
        return new TubeView(
                frame.model(),
                eachDot(
                        cells.size(),
                        (cell, column, row) -> cells.get(cell).isLit(column, row)
                                ? brightness(gray.cells().contains(cell + 1) ? grayed : dimming)
                                : 0),
                icons,
                Optional.empty());
    }

    private static double brightness(int level) {
        return Math.min(1, (double) level / Vfd.BRIGHTEST);
    }

    static <T> List<T> eachDot(int cells, AtDot<T> value) {
        return IntStream.range(0, cells * DOTS_PER_CELL)
                .mapToObj(index ->
                        value.get(index / DOTS_PER_CELL, index % Dots.WIDTH, index % DOTS_PER_CELL / Dots.WIDTH))
                .toList();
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
