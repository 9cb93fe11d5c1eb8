package spibench.station;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.Message;
import spibench.station.internal.admission.Intake;
import spibench.station.internal.ledger.Outage;
import spibench.station.internal.ledger.Stock;
import spibench.station.records.Database;
import spibench.station.records.UnitRecord;
import spibench.station.serial.Field;

/** Words the things that an operator should know about a run, and announces each when it is due. */
final class Notices {
    /** Computers that share a database differ by this much without harm. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(1);

    private static final int REMINDER_STEP = 10;

    private final Scoreboard scoreboard;
    private final Map<String, Long> announcedLeft = new HashMap<>();
    private Instant latest = Instant.EPOCH;
    private boolean clockIsBehind;

    Notices(Scoreboard scoreboard) {
        this.scoreboard = scoreboard;
    }

    /** @param latestRecord when the database's latest attempt began */
    void start(Database database, boolean migrated, Optional<Instant> latestRecord, List<Stock> stocks) {
        Optional<Stock> serials = stocks.stream()
                .filter(stock -> stock.field().name().equals(Field.SERIAL))
                .findFirst();
        Optional<String> next = serials.flatMap(Stock::next);
        scoreboard.announce(new Event.Started(
                database.toString(),
                latestRecord.isEmpty(),
                next.orElse(null),
                serials.map(Stock::left).orElse(null)));
        if (latestRecord.isEmpty()) {
            Message news = Message.of("The database {database} is NEW: it holds no records.", database);
            announce(
                    Event.Topic.NEW_DATABASE,
                    next.map(serial -> news.then(
                                    "Serials start at {serial}. If this line has made units before, stop now and name its database.",
                                    serial))
                            .orElse(news));
        }
        if (migrated) {
            announce(
                    Event.Topic.DATABASE_UPGRADED,
                    Message.of(
                            "The database was upgraded for this release. Every station that uses it must be upgraded before it starts again."));
        }
        latestRecord.ifPresent(this::checkClock);
        checkClock(Instant.now());
    }

    /** Hears each time that goes into the records. */
    synchronized void checkClock(Instant now) {
        boolean behind = now.plus(CLOCK_TOLERANCE).isBefore(latest);
        if (behind && !clockIsBehind) {
            announce(
                    Event.Topic.CLOCK_BEHIND,
                    Message.of(
                            "This computer's clock is behind the records: it says {now}, and a record says {latest}. Set the clock, or times, date fields and reports by date will be wrong.",
                            local(now),
                            local(latest)));
        }
        clockIsBehind = behind;
        latest = now.isAfter(latest) ? now : latest;
    }

    /** Warns once below the limit, then after every ten values, and for each of the last ten. */
    synchronized void checkStocks(List<Stock> stocks, long warnBelow) {
        for (Stock stock : stocks) {
            long before = announcedLeft.getOrDefault(stock.field().name(), Long.MAX_VALUE);
            if (stock.left() < warnBelow
                    && before - stock.left() >= (stock.left() < REMINDER_STEP ? 1 : REMINDER_STEP)) {
                announcedLeft.put(stock.field().name(), stock.left());
                announce(
                        Event.Topic.FEW_LEFT,
                        stock.field().name().equals(Field.SERIAL)
                                ? Message.of(
                                        "Serials left: {count}. The station stops when a unit needs one and none is left.",
                                        stock.left())
                                : Message.of(
                                        "Values left for the field '{name}': {count}. The station stops when a unit needs one and none is left.",
                                        stock.field().name(),
                                        stock.left()));
            }
        }
    }

    void announce(Event.Topic topic, Message message) {
        scoreboard.announce(new Event.Notice(topic, message));
    }

    /** Waits for the database for as long as the run still needs it. */
    Outage outage(Intake intake, Duration patience) {
        return new Outage() {
            @Override
            public Duration patience() {
                return patience;
            }

            @Override
            public void began(Message reason) {
                announce(
                        Event.Topic.PAUSED,
                        Message.of(
                                "The line is paused, because the database does not answer: {reason}. Leave the units seated. It goes on by itself.",
                                reason));
            }

            @Override
            public void ended() {
                announce(Event.Topic.RESUMED, Message.of("The database is back, and the line goes on."));
            }

            @Override
            public boolean isAbandoned(boolean idle) {
                return idle ? !intake.isOpen() : intake.isAborted();
            }
        };
    }

    private static String local(Instant time) {
        return UnitRecord.spell(OffsetDateTime.ofInstant(time, ZoneId.systemDefault()));
    }
}
