package spibench.tools.cli.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import spibench.devices.vfd.Dots;
import spibench.tools.usecase.vfd.TubeView;

/** Draws a tube with characters. */
public final class TubeArt {
    /** A dot is drawn shaded below this share of the brightest one. */
    private static final double DIM = 0.75;

    private static final Map<Integer, String> COLON_AFTER_CELL = Map.of(6, "colon1", 8, "colon2", 10, "colon3");

    private TubeArt() {}

    /** The tube in whole lines of text. */
    public static String of(TubeView tube) {
        return String.join("\n", lines(tube)) + "\n";
    }

    public static List<String> lines(TubeView tube) {
        List<String> rows =
                IntStream.range(0, Dots.HEIGHT).mapToObj(row -> row(tube, row)).toList();
        List<String> lines = new ArrayList<>(Bezel.around(rows));
        if (!tube.litIcons().isEmpty()) {
            lines.add("Icons: " + String.join(" ", tube.litIcons()));
        }
        List<String> dim = tube.litIcons().stream()
                .filter(icon -> tube.icons().getOrDefault(icon, 0.0) < dimBelow(tube))
                .toList();
        if (!dim.isEmpty()) {
            lines.add("Dim icons: " + String.join(" ", dim));
        }
        tube.darkness().ifPresent(reason -> lines.add("The tube is dark: " + reason + "."));
        return lines;
    }

    private static double dimBelow(TubeView tube) {
        return DIM * Collections.max(tube.dots());
    }

    private static String row(TubeView tube, int row) {
        StringBuilder line = new StringBuilder();
        double dim = dimBelow(tube);
        for (int cell = 0; cell < tube.model().cells(); cell++) {
            String colon = COLON_AFTER_CELL.get(cell);
            if (colon != null && tube.icons().containsKey(colon)) {
                boolean lit = (row == 2 || row == 4) && tube.litIcons().contains(colon);
                line.append(lit ? " █ " : "   ");
            } else if (cell > 0) {
                line.append(' ');
            }
            for (int column = 0; column < Dots.WIDTH; column++) {
                double light = tube.dot(cell, column, row);
                line.append(light == 0 ? '·' : light < dim ? '▒' : '█');
            }
        }
        return line.toString();
    }
}
