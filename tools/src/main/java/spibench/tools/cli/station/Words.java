package spibench.tools.cli.station;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.Names;
import spibench.station.Event;
import spibench.station.SocketView;
import spibench.station.SocketView.State;
import spibench.station.StationSettings;
import spibench.station.recipe.Recipe;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.station.serial.Serials;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Table;

/** The phrases that the station's views and reports share. */
record Words(Recipe recipe, StationSettings.Mode mode) {

    private static final Set<State> LOGGED_STATES = EnumSet.of(State.OFFLINE, State.SCAN, State.DISABLED);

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
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ssxxx", Locale.ROOT)
                .format(time.atZone(ZoneId.systemDefault()));
    }

    /** The recipe as a work order would name it, and anything unusual about the run. */
    String title() {
        return Table.printable(recipe.name() + " (" + recipe.job().part() + "), checksum " + recipe.checksum()
                + switch (mode) {
                    case MAKE -> "";
                    case REWORK -> ", REWORK";
                    case VERIFY_ONLY -> ", VERIFY ONLY";
                });
    }

    static String notice(Event.Notice notice) {
        return Table.printable(
                (notice.topic() == Event.Topic.RESUMED ? "" : "warning: ") + CommandWording.of(notice.message()));
    }

    /** What a log shows of an event. */
    List<String> logLines(Event event, Instant time) {
        if (event instanceof Event.Started start) {
            return startLines(start);
        }
        if (event instanceof Event.UnitFinished finished) {
            return List.of(unitLine(finished.unit()));
        }
        if (event instanceof Event.SocketChanged changed
                && LOGGED_STATES.contains(changed.socket().state())) {
            SocketView socket = changed.socket();
            String detail =
                    socket.state() == State.SCAN ? "Scan this unit's serial." : CommandWording.of(socket.message());
            return List.of(joined(
                    Stream.of(localTime(time), socket.socket(), socket.state().name(), detail.replace('\n', ' '))));
        }
        return event instanceof Event.Notice notice ? List.of(notice(notice)) : List.of();
    }

    private List<String> startLines(Event.Started start) {
        List<String> lines = new ArrayList<>(List.of(
                "Recipe       " + title(),
                Table.printable(
                        "Database     " + start.database() + (start.newDatabase() ? "  *** NEW DATABASE ***" : ""))));
        if (start.nextSerial() != null) {
            lines.add("Next serial  " + start.nextSerial() + " (" + start.serialsLeft() + " left)");
        } else if (mode != StationSettings.Mode.VERIFY_ONLY
                && recipe.job().serials().isPresent()) {
            lines.add("Next serial  "
                    + Table.printable(recipe.job()
                            .serials()
                            .flatMap(Serials::pattern)
                            .map(pattern -> CommandWording.of(pattern.describe()))
                            .orElse("none is left")));
        }
        return lines;
    }

    private static String unitLine(UnitRecord unit) {
        return joined(Stream.of(
                localTime(unit.time()),
                unit.socket(),
                State.of(unit).name(),
                Objects.requireNonNullElse(
                        unit.serial(),
                        unit.result() == Result.PASS ? Objects.requireNonNullElse(unit.carriedSerial(), "") : ""),
                unit.fields().entrySet().stream()
                        .map(field -> field.getKey() + "=" + field.getValue())
                        .collect(Collectors.joining(" ")),
                unit.kind() == Kind.NEW
                        ? ""
                        : unit.confirmsPass() ? "(seen before, not counted)" : "(" + Names.of(unit.kind()) + ")",
                unit.cause() == null ? "" : unit.cause() + ":",
                unit.detail()));
    }

    private static String joined(Stream<String> words) {
        return Table.printable(words.filter(word -> !word.isEmpty()).collect(Collectors.joining("  ")));
    }
}
