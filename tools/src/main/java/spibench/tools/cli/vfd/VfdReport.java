package spibench.tools.cli.vfd;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spibench.devices.vfd.Dots;
import spibench.tools.cli.Report;
import spibench.tools.cli.bench.TubeArt;
import spibench.tools.usecase.vfd.TubeView;
import spibench.tools.usecase.vfd.VfdSession;

/**
 * What a command sent. Only the simulator can say what the tube made of it.
 *
 * @param simulated null with real hardware
 */
record VfdReport(String sent, @Nullable View simulated) implements Report {
    /** The simulated tube: each cell's rows with {@code #} for a lit dot, the lit icons, and the terminal's drawing. */
    record View(List<List<String>> cells, List<String> icons, List<String> drawing) {
        static View of(TubeView tube) {
            List<List<String>> cells = IntStream.range(0, tube.model().cells())
                    .mapToObj(cell -> Dots.of((column, row) -> tube.dot(cell, column, row) > 0)
                            .rows())
                    .toList();
            return new View(cells, tube.litIcons(), TubeArt.lines(tube));
        }
    }

    static VfdReport of(VfdSession session, String sent) {
        return new VfdReport(sent, session.simulated().map(View::of).orElse(null));
    }

    @Override
    public void print(PrintWriter out) {
        out.println("Sent " + sent + ".");
        if (simulated != null) {
            simulated.drawing().forEach(out::println);
        }
    }
}
