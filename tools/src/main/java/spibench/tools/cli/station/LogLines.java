package spibench.tools.cli.station;

import java.time.Instant;
import spibench.station.Event;
import spibench.tools.cli.Terminal;

/** A line for each unit, for a log or a pipe. Notices go to standard error. */
record LogLines(Terminal terminal, Words words) implements LineView {
    @Override
    public void hear(Event event, Instant time) {
        if (event instanceof Event.Notice notice) {
            terminal.note(Words.notice(notice));
        } else {
            words.logLines(event, time).forEach(terminal.out()::println);
        }
    }
}
