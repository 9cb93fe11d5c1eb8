package spibench.tools.cli.bench;

import java.util.ArrayList;
import java.util.List;

/** The frame of a display that is drawn in a terminal. */
final class Bezel {
    private Bezel() {}

    /** The rows, which are all equally long, inside a box. */
    static List<String> around(List<String> rows) {
        String edge = "─".repeat(rows.get(0).length());
        List<String> lines = new ArrayList<>(List.of("┌" + edge + "┐"));
        rows.forEach(row -> lines.add("│" + row + "│"));
        lines.add("└" + edge + "┘");
        return lines;
    }
}
