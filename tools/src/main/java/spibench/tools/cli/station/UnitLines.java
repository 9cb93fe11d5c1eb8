package spibench.tools.cli.station;

import java.io.PrintWriter;
import spibench.station.Event;

/** A line for each unit, for a log or a pipe. */
record UnitLines(PrintWriter out) implements LineView {
    @Override
    public void hear(Event event) {
        Words.logLine(event).ifPresent(out::println);
        out.flush();
    }
}
