package spibench.tools.cli.vfd;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.TubeArt;
import spibench.tools.usecase.vfd.TubeView;

/** Redraws a simulated tube in place while text scrolls, and wipes the drawing at the end. */
final class LiveDrawing implements AutoCloseable {
    private static final String ESCAPE = "\u001B[";

    private final PrintWriter out;
    private final Supplier<Optional<TubeView>> tube;
    private int linesDrawn;

    /** Draws nothing without a tube. */
    LiveDrawing(Terminal terminal, Supplier<Optional<TubeView>> tube) {
        this.out = terminal.out();
        this.tube = tube;
    }

    void redraw() {
        tube.get().map(TubeArt::lines).ifPresent(lines -> {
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
