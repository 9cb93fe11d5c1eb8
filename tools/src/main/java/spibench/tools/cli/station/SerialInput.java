package spibench.tools.cli.station;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.station.Event;
import spibench.station.Station;
import spibench.tools.cli.Terminal;

/**
 * Gives a station the serials on standard input, a line each. A person may scan before seating the unit. A pipe is read
 * only when a unit is waiting, so that none of its serials is used up ahead of need.
 */
record SerialInput(Terminal terminal, Station station, Consumer<Event> notices) implements Runnable {
    private static final Duration POLL = Duration.ofMillis(20);

    /** The thread is left behind at the end, since a read cannot be interrupted. */
    void start() {
        Thread thread = new Thread(this, "serials");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        while (!station.awaitEnd(POLL)) {
            if (terminal.interactive() || station.needsSerial()) {
                Optional<String> line = terminal.readLine();
                if (line.isEmpty()) {
                    station.endSerials();
                    return;
                }
                line.filter(text -> !text.isBlank()).ifPresent(this::give);
            }
        }
    }

    private void give(String text) {
        try {
            Optional<String> before = station.snapshot().givenSerial();
            station.giveSerial(text);
            before.filter(earlier -> !earlier.equals(text.strip()))
                    .ifPresent(earlier -> refuse(Message.verbatim(
                            earlier + " was still waiting for its unit, and is replaced by " + text.strip() + ".")));
        } catch (InputException wrong) {
            refuse(wrong.message());
        }
    }

    private void refuse(Message reason) {
        notices.accept(new Event.Notice(Event.Topic.SERIAL_REFUSED, reason));
    }
}
