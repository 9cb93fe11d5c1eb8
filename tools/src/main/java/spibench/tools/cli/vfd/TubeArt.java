package spibench.tools.cli.vfd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import spibench.sim.vfd.Glow;
import spibench.sim.vfd.Tube;
import spibench.tools.cli.bench.Bezel;

/** Draws the simulated tube with characters. */
final class TubeArt {
    /** A dot is drawn shaded below this share of the brightest one. */
    private static final double DIM = 0.75;

    private static final Map<Integer, String> COLON_AFTER_CELL = Map.of(6, "colon1", 8, "colon2", 10, "colon3");

    private TubeArt() {}

    static List<String> lines(Tube tube) {
        Glow glow = tube.glow();
        List<String> rows =
                IntStream.range(0, Glow.ROWS).mapToObj(row -> row(glow, row)).toList();
        List<String> lines = new ArrayList<>(Bezel.around(rows));
        if (!glow.litIcons().isEmpty()) {
            lines.add("Icons: " + String.join(" ", glow.litIcons()));
        }
        tube.darkness().ifPresent(reason -> lines.add("The tube is dark: " + reason + "."));
        return lines;
    }

    private static String row(Glow glow, int row) {
        StringBuilder line = new StringBuilder();
        double dim = DIM * glow.brightestDot();
        for (int cell = 0; cell < Glow.CELLS; cell++) {
            String colon = COLON_AFTER_CELL.get(cell);
            if (colon != null) {
                boolean lit = (row == 2 || row == 4) && glow.litIcons().contains(colon);
                line.append(lit ? " █ " : "   ");
            } else if (cell > 0) {
                line.append(' ');
            }
            for (int column = 0; column < Glow.COLUMNS; column++) {
                double light = glow.dot(cell, column, row);
                line.append(light == 0 ? '·' : light < dim ? '▒' : '█');
            }
        }
        return line.toString();
    }
}
