package spibench.tools.cli.vfd;

import java.io.PrintWriter;
import java.util.Optional;
import spibench.sim.vfd.Tube;
import spibench.tools.cli.Terminal;

/** Redraws a simulated tube in place while text scrolls, and wipes the drawing at the end. */
final class LiveDrawing implements AutoCloseable {
    private static final String ESCAPE = "\u001B[";

    private final PrintWriter out;
    private final Optional<Tube> tube;
    private int linesDrawn;

    /** Draws nothing without a tube. */
    LiveDrawing(Terminal terminal, Optional<Tube> tube) {
        this.out = terminal.out();
        this.tube = tube;
    }

    void redraw() {
        tube.map(TubeArt::lines).ifPresent(lines -> {
            wipe();
            // With wrapping off, a narrow window cannot upset the count of lines.
            out.print(ESCAPE + "?7l");
            lines.forEach(out::println);
            out.print(ESCAPE + "?7h");
            out.flush();
            linesDrawn = lines.size();
        });
    }

    @Override
    public void close() {
        wipe();
    }

    private void wipe() {
        if (linesDrawn > 0) {
            out.print(ESCAPE + linesDrawn + "F" + ESCAPE + "J");
        }
    }
}
