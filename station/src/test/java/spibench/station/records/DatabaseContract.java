package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.InputException;
import spibench.station.TestLine;
import spibench.station.Waiting;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.sql.Sql;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

/** What SQLite and PostgreSQL must both do. */
abstract class DatabaseContract {
    private static final Instant MORNING = Instant.parse("2026-03-02T08:00:00Z");

    @TempDir
    Path folder;

    String address;
    Database database;
    TestLine line;

    /** The text after {@code --db} for an empty database. */
    abstract String newDatabase() throws Exception;

    @BeforeEach
    void setUp() throws Exception {
        address = newDatabase();
        database = Database.parse(address, Optional.empty());
        line = new TestLine(folder, database);
    }

    @Test
    void noEditOfTheRecipeBringsASerialBack() {
        line.write("list.csv", "SN000011\nSN000013\nSN000014".getBytes(StandardCharsets.US_ASCII));
        String list = TestLine.PLAIN + "[serial]\naddress = 0x7F000\nlist = 'list.csv'";
        List<String> recipes = List.of(
                TestLine.PLAIN + TestLine.COUNTER + "start = 10",
                TestLine.PLAIN + TestLine.COUNTER + "start = 1",
                TestLine.PLAIN + TestLine.COUNTER.replace("SN%06d", "SN0%05d") + "start = 10",
                list,
                TestLine.PLAIN + TestLine.COUNTER.replace("0x7F000", "0x7E000"),
                TestLine.PLAIN + TestLine.COUNTER.replace("%06d", "%07d"));

        assertThat(recipes.stream().map(this::nextSerial))
                .containsExactly("SN000010", "SN000011", "SN000012", "SN000013", "SN000014", "SN0000015");
        assertThatThrownBy(() -> nextSerial(list)).hasMessageContaining("has run out");
    }

    @Test
    void twoProcessesRaceForSerialsAndOneIsKilled() throws IOException {
        List<String> serials = new ArrayList<>();
        try (OtherStation survivor = new OtherStation(address, folder, 40)) {
            try (OtherStation victim = new OtherStation(address, folder, 60)) {
                survivor.awaitReady();
                victim.awaitReady();
                survivor.go();
                victim.go();
                serials.addAll(survivor.awaitSerials());
                serials.addAll(victim.awaitSerials());
                assertThat(line.records()).as("attempts of live stations").isEmpty();
            }
            assertThat(serials).hasSize(100).doesNotHaveDuplicates();
            Waiting.until(
                    "only the survivor is at work",
                    () -> Records.select(database, Filter.ALL).inProgress() == 40);
            assertThat(line.records())
                    .hasSize(60)
                    .allMatch(unit -> unit.result() == Result.INTERRUPTED && unit.serial() != null);

            try (Ledger restarted = open()) {
                assertThat(OtherStation.reserve(restarted, line.recipe())).isEqualTo("SN000101");
                assertThat(restarted.pastOf(serials.get(0))).contains(new Ledger.Past(Kind.RETRY, false, true));
                assertThat(restarted.pastOf(serials.get(99))).contains(new Ledger.Past(Kind.RETRY, false, false));
                assertThat(Records.select(database, Filter.ALL).inProgress()).isEqualTo(41);
            }
        }
    }

    @Test
    void aNewerSchemaIsRefused() throws SQLException {
        open().close();
        try (Connection connection = database.engine().connect(true)) {
            Sql.update(connection, "UPDATE spibench_schema SET version = 2");
        }
        assertThatThrownBy(this::open).isInstanceOf(InputException.class).hasMessageContaining("Upgrade spibench");
        assertThatThrownBy(line::records).hasMessageContaining("Upgrade spibench");
    }

    @Test
    void theSummaryShowsAWornSocketAndLeavesOutTheNight() {
        for (int day = 0; day < 2; day++) {
            try (Ledger ledger = open()) {
                for (int minute = 0; minute < 30; minute++) {
                    String cause = minute % 6 == 2 || minute == 5
                            ? "contact-lost"
                            : day == 0 && minute == 0 ? "wrong-chip" : null;
                    Instant time = MORNING.plus(Duration.ofDays(day).plusMinutes(minute));
                    store(ledger, time, new Ledger.Place("1-" + minute % 3, "ch341a", "Ana", "L" + day), cause);
                }
            }
        }
        Summary summary = Records.select(database, Filter.ALL).summary();

        assertThat(summary.totals()).isEqualTo(new Totals(47, 13, 0, 0));
        assertThat(summary.unitsPerHour()).isEqualTo(47);
        assertThat(summary.causes())
                .containsExactly(new Summary.CauseCount("contact-lost", 12), new Summary.CauseCount("wrong-chip", 1));
        assertThat(summary.sockets()).extracting(Summary.SocketCount::suspect).containsExactly(false, false, true);
        Filter earlyOnDayTwo = new Filter(
                Optional.empty(),
                Optional.of("L1"),
                Optional.of("here"),
                Optional.of(MORNING),
                Optional.of(MORNING.plus(Duration.ofDays(1).plusMinutes(3))));
        assertThat(Records.select(database, earlyOnDayTwo).summary().totals()).isEqualTo(new Totals(2, 1, 0, 0));
    }

    @Test
    void usersTextStaysTextInTheDatabaseAndInCsv() throws IOException {
        Ledger.Place place = new Ledger.Place("1-1", "ft232h", "=1+1;@李'); --", "007");
        try (Ledger ledger = open()) {
            store(ledger, MORNING, place, null);
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Records.select(database, Filter.ALL).writeCsv(csv);
        CSVRecord row = CSVParser.parse(
                        csv.toString(StandardCharsets.UTF_8),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords()
                .get(0);

        assertThat(line.records().get(0).operator()).isEqualTo(place.operator());
        assertThat(row.isConsistent()).isTrue();
        assertThat(row.toMap())
                .containsEntry("operator", "'=1+1;'@李');' --")
                .containsEntry("lot", "'007")
                .containsEntry("total_ms", "60000");
    }

    Ledger open() {
        return Ledger.open(database, "here", line.recipe());
    }

    private String nextSerial(String recipe) {
        line.use(recipe);
        try (Ledger ledger = open()) {
            return OtherStation.reserve(ledger, line.recipe());
        }
    }

    private static void store(Ledger ledger, Instant time, Ledger.Place place, String cause) {
        long id = ledger.begin(time, place, Kind.NEW, null);
        Duration none = Duration.ZERO;
        ledger.finish(
                id,
                cause == null ? Result.PASS : Result.FAIL,
                cause,
                "",
                new UnitRecord.Durations(Duration.ofMinutes(1), none, none, none, none, none));
    }
}
