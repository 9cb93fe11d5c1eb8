package spibench.tools.cli.vfd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import spibench.devices.vfd.Dots;
import spibench.tools.cli.bench.Bezel;
import spibench.tools.usecase.vfd.TubeView;

/** Draws the simulated tube with characters. */
final class TubeArt {
    /** A dot is drawn shaded below this share of the brightest one. */
    private static final double DIM = 0.75;

    private static final Map<Integer, String> COLON_AFTER_CELL = Map.of(6, "colon1", 8, "colon2", 10, "colon3");

    private TubeArt() {}

    static List<String> lines(TubeView tube) {
        List<String> rows =
                IntStream.range(0, Dots.HEIGHT).mapToObj(row -> row(tube, row)).toList();
        List<String> lines = new ArrayList<>(Bezel.around(rows));
        if (!tube.litIcons().isEmpty()) {
            lines.add("Icons: " + String.join(" ", tube.litIcons()));
        }
        tube.darkness().ifPresent(reason -> lines.add("The tube is dark: " + reason + "."));
        return lines;
    }

    private static String row(TubeView tube, int row) {
        StringBuilder line = new StringBuilder();
        double dim = DIM * Collections.max(tube.dots());
        for (int cell = 0; cell < tube.cells(); cell++) {
            String colon = COLON_AFTER_CELL.get(cell);
            if (colon != null) {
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
