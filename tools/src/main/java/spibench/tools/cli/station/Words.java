package spibench.tools.cli.station;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.Names;
import spibench.station.Event;
import spibench.station.SocketView;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Table;

/** The phrases that the station's views and reports share. */
final class Words {
    private Words() {}

    static String totals(Totals totals) {
        return totals.passed() + " passed, " + totals.failed() + " failed"
                + (totals.interrupted() > 0 ? ", " + totals.interrupted() + " interrupted" : "")
                + (totals.rechecked() > 0 ? ", " + totals.rechecked() + " seated again" : "")
                + (totals.judged() > 0 ? ", yield " + yieldOf(totals) : "");
    }

    /** Rounded down, so that 100 % means no failure at all. */
    static String yieldOf(Totals totals) {
        return totals.judged() == 0 ? "-" : BigDecimal.valueOf(totals.passed() * 1000 / totals.judged(), 1) + "%";
    }

    static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).setScale(2, RoundingMode.HALF_UP) + " s";
    }

    static String localTime(Instant time) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)
                .format(time.atZone(ZoneId.systemDefault()));
    }

    /** One line for a unit or a lost bridge; empty for other events. */
    static Optional<String> logLine(Event event) {
        if (event instanceof Event.UnitFinished finished) {
            UnitRecord unit = finished.unit();
            return Optional.of(joined(Stream.of(
                    localTime(unit.time()),
                    unit.socket(),
                    unit.result().name(),
                    Objects.requireNonNullElse(unit.serial(), ""),
                    unit.kind() == UnitRecord.Kind.NEW ? "" : "(" + Names.of(unit.kind()) + ")",
                    unit.cause() == null ? "" : unit.cause() + ":",
                    unit.detail())));
        }
        SocketView socket = ((Event.SocketChanged) event).socket();
        return socket.state() == SocketView.State.OFFLINE
                ? Optional.of(joined(Stream.of(
                        localTime(Instant.now()),
                        socket.socket(),
                        "OFFLINE",
                        CommandWording.of(socket.message()).replace('\n', ' '))))
                : Optional.empty();
    }

    private static String joined(Stream<String> words) {
        return Table.printable(words.filter(word -> !word.isEmpty()).collect(Collectors.joining("  ")));
    }
}
