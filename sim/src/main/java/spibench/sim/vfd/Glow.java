package spibench.sim.vfd;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** What someone looking at the tube sees at one moment. Brightness runs from 0 to 1. */
public final class Glow {

    public static final int COLUMNS = 5;
    public static final int ROWS = 7;

    /** On D0 to D25 of grid 1G. */
    private static final List<String> END_ICONS = List.of("""
            power sat rec radio ter tv file s1 s2 s3 s4 s5 s6 s7 s8 s9 s10
            1080p 1080i 720p 576 576i 576p 480 480i 480p
            """.split("\\s"));

    /** On AD2 of grids 2G to 13G. */
    private static final List<String> TOP_ICONS =
            List.of("time shift clock hd usb padlock dolby mute tu1 tu2 mp3 repeat".split(" "));

    private final double[][] dots;
    private final Map<String, Double> icons = new LinkedHashMap<>();

    /** {@code light} gives the brightness under a grid (0 for 1G) of an output. */
    Glow(TubeType type, ToDoubleBiFunction<Integer, Integer> light) {
        dots = new double[type.cells()][COLUMNS * ROWS];
        for (int cell = 0; cell < dots.length; cell++) {
            int grid = type.firstCell() + cell;
            Arrays.setAll(dots[cell], output -> light.applyAsDouble(grid, output));
        }
        if (type.hasIcons()) {
            addIcons(light);
        }
    }

    private void addIcons(ToDoubleBiFunction<Integer, Integer> light) {
        for (int output = 0; output < END_ICONS.size(); output++) {
            icons.put(END_ICONS.get(output), light.applyAsDouble(0, output));
        }
        for (int cell = 0; cell < TOP_ICONS.size(); cell++) {
            icons.put(TOP_ICONS.get(cell), light.applyAsDouble(cell + 1, Controller.AD2));
        }
        for (int colon = 1; colon <= 3; colon++) {
            // They straddle 7G and 8G, 9G and 10G, 11G and 12G; one grid alone lights half.
            int left = 4 + 2 * colon;
            icons.put(
                    "colon" + colon,
                    (light.applyAsDouble(left, Controller.AD1) + light.applyAsDouble(left + 1, Controller.AD1)) / 2);
        }
    }

    public int cells() {
        return dots.length;
    }

    /** Cells, columns and rows count from 0, at the top left. */
    public double dot(int cell, int column, int row) {
        return dots[cell][row * COLUMNS + column];
    }

    /** The brightness of all its icons and colons, by name. */
    public Map<String, Double> icons() {
        return Collections.unmodifiableMap(icons);
    }

    public List<String> litIcons() {
        return icons.entrySet().stream()
                .filter(icon -> icon.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    public double brightestDot() {
        return Stream.of(dots).flatMapToDouble(Arrays::stream).max().orElse(0);
    }
}
