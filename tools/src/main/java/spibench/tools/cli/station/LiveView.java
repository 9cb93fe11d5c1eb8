package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import spibench.core.Names;
import spibench.station.Event;
import spibench.station.Shift;
import spibench.station.Snapshot;
import spibench.station.SocketView;
import spibench.station.SocketView.State;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Table;

/** A line for each socket, redrawn in place. Trouble scrolls up above it, where it can still be read. */
final class LiveView implements LineView {
    private static final String CSI = "\u001B[";
    private static final int BAR_LENGTH = 10;

    /** A rate from less than this would mislead. */
    private static final Duration LEAST_TIME_FOR_RATE = Duration.ofSeconds(10);

    private final PrintWriter out;
    private final Words words;
    private final boolean coloured;
    private final Queue<String> trouble = new ArrayDeque<>();
    private List<String> shown = List.of();

    LiveView(PrintWriter out, Words words, boolean coloured) {
        this.out = out;
        this.words = words;
        this.coloured = coloured;
    }

    @Override
    public void hear(Event event, Instant time) {
        if (!(event instanceof Event.UnitFinished finished && State.of(finished.unit()) == State.PASS)) {
            String code = event instanceof Event.Notice && coloured ? "1;33" : "";
            words.logLines(event, time)
                    .forEach(line -> trouble.add(code.isEmpty() ? line : CSI + code + "m" + line + CSI + "0m"));
        }
    }

    @Override
    public void draw(Snapshot now) {
        List<String> lines = lines(now);
        if (lines.equals(shown) && trouble.isEmpty()) {
            return;
        }
        StringBuilder frame = new StringBuilder("\r" + (shown.isEmpty() ? "" : CSI + shown.size() + "A"));
        while (!trouble.isEmpty()) {
            frame.append(trouble.remove()).append(CSI + "K\n");
        }
        // With wrapping off each line takes one row, however narrow the window, so the way back up is known.
        frame.append(CSI + "?7l");
        lines.forEach(line -> frame.append(CSI + "2K").append(line).append('\n'));
        out.print(frame.append(CSI + "?7h" + CSI + "J"));
        out.flush();
        shown = lines;
    }

    private List<String> lines(Snapshot now) {
        Table table = new Table("Socket", "Bridge", "State      ", "Passed", "Failed", "Unit");
        for (SocketView socket : now.sockets()) {
            table.row(
                    socket.socket(),
                    socket.bridge(),
                    socket.state(),
                    socket.totals().passed(),
                    socket.totals().failed(),
                    unitIn(socket));
        }
        StringWriter text = new StringWriter();
        table.print(new PrintWriter(text));
        List<String> rows = text.toString().lines().toList();
        List<String> lines = new ArrayList<>(List.of("", heading(now.shift()), rows.get(0)));
        for (int i = 0; i < now.sockets().size(); i++) {
            lines.add(colour(now.sockets().get(i), rows.get(i + 1)));
        }
        if (now.stage() != Snapshot.Stage.STOPPED) {
            lines.add(footer(now));
        }
        return lines;
    }

    private String heading(Shift shift) {
        return Table.printable(words.title()
                + (shift.lot().isEmpty() ? "" : ", lot " + shift.lot())
                + (shift.operator().isEmpty() ? "" : ", operator " + shift.operator()));
    }

    private static String footer(Snapshot now) {
        long seconds = now.elapsed().toSeconds();
        return Words.totals(now.totals())
                + (seconds < LEAST_TIME_FOR_RATE.toSeconds()
                        ? ""
                        : ", " + now.totals().passed() * 3600 / seconds + " an hour")
                + switch (now.stage()) {
                    case RUNNING -> ". Ctrl-C stops.";
                    case PAUSED -> ". PAUSED until the database is back.";
                    default -> ". Stopping.";
                };
    }

    private static String unitIn(SocketView socket) {
        String serial = socket.serial() == null ? "" : socket.serial() + "  ";
        String cause = Objects.requireNonNullElse(socket.cause(), "");
        return switch (socket.state()) {
            case BUSY ->
                serial
                        + (socket.phase() == null
                                ? CommandWording.of(socket.message())
                                : bar(socket.progress()) + " " + Names.of(socket.phase()));
            case EMPTY, SEATING -> cause.isEmpty() ? "" : "last unit: " + cause;
            case RECHECKED -> serial + "seen before, not counted";
            default -> serial + cause;
        };
    }

    private static String bar(double progress) {
        int full = (int) (progress * BAR_LENGTH);
        return "[" + "#".repeat(full) + ".".repeat(BAR_LENGTH - full) + "]";
    }

    private String colour(SocketView socket, String row) {
        String code = switch (socket.state()) {
            case PASS -> "1;32";
            case RECHECKED -> "36";
            case BUSY -> "33";
            case FAIL, INTERRUPTED, OFFLINE, DISABLED -> "1;31";
            default -> socket.cause() == null ? "0" : "31";
        };
        return coloured ? CSI + code + "m" + row + CSI + "0m" : row;
    }
}
