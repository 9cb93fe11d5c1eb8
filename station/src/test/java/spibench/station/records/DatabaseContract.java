package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.InputException;
import spibench.devices.image.Image;
import spibench.station.Event;
import spibench.station.Snapshot;
import spibench.station.Station;
import spibench.station.TestLine;
import spibench.station.Waiting;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.sql.Engine;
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

    /** Fills the database with what release 1.0.0 made of a pass, its recheck and a failure. */
    abstract void restoreVersion1() throws Exception;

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
    void aBlockOfAddressesDoesNotUseUpALowerOneAndNoStepIsShared() {
        String block = TestLine.PLAIN
                + "[serial]\naddress = 0x7F000\nmac = true\nstart = '02:00:00:00:00:%s'\nend = '02:00:00:00:00:%s'\nstep = %s";

        assertThat(Stream.of("80 FF 4", "00 7F 4", "80 FF 4", "02 7F 1", "00 FF 1")
                        .map(keys -> nextSerial(block.formatted((Object[]) keys.split(" ", -1)))
                                .substring(15)))
                .containsExactly("80", "00", "84", "04", "88");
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
                assertThat(restarted
                                .lookups()
                                .historyOf(serials.get(0))
                                .orElseThrow()
                                .isInWork())
                        .isTrue();
                assertThat(restarted
                                .lookups()
                                .historyOf(serials.get(99))
                                .orElseThrow()
                                .isInWork())
                        .isFalse();
                assertThat(Records.select(database, Filter.ALL).inProgress()).isEqualTo(41);
            }
        }
    }

    @Test
    void aNewerSchemaIsRefused() throws SQLException {
        open().close();
        try (Connection connection = database.engine().connect(Engine.Access.CREATE)) {
            Sql.update(connection, "UPDATE spibench_schema SET version = 3");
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
        Records all = Records.select(database, Filter.ALL);
        assertThat(all.lots(9)).containsExactly("L1", "L0");
        assertThat(all.periods(ChronoUnit.HOURS, ZoneId.of("Asia/Kathmandu")))
                .extracting(
                        period -> period.start().toString(),
                        period -> period.totals().judged())
                .startsWith(tuple("2026-03-02T07:15:00Z", 15L), tuple("2026-03-02T08:15:00Z", 15L));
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
                .containsEntry("socket", "'1-1")
                .containsEntry("local_time", "2026-03-02T16:00:00+08:00")
                .containsEntry("total_ms", "60000");
    }

    @Test
    void aDatabaseOfSchemaVersion1IsReadAsItIsAndMigratedByARun() throws Exception {
        restoreVersion1();
        List<UnitRecord> old = line.records();
        assertThat(old)
                .extracting("serial", "kind", "result", "lot")
                .containsExactly(
                        tuple("SN000001", Kind.NEW, Result.PASS, "2451"),
                        tuple("SN000001", Kind.RECHECK, Result.PASS, "2451"),
                        tuple("SN000002", Kind.NEW, Result.FAIL, "2451"));
        assertThat(Records.select(database, Filter.ofSerial("SN000001"))
                        .summary()
                        .totals())
                .isEqualTo(new Totals(1, 0, 0, 1));
        byte[] logo = "a logo".getBytes(StandardCharsets.US_ASCII);
        line.write("logo.bin", logo);
        line.use(TestLine.PLAIN + TestLine.COUNTER);
        Image serial = Image.of(TestLine.SERIAL_ADDRESS, "SN000001".getBytes(StandardCharsets.US_ASCII));

        assertThat(line.attemptOn(Image.union(List.of(Image.of(0, logo), serial)))
                        .confirmsPass())
                .isTrue();
        assertThat(line.attemptOn(Image.EMPTY).serial()).isEqualTo("SN000003");
        assertThat(line.records()).startsWith(old.toArray(UnitRecord[]::new));
        assertThat(line.notices(Event.Topic.DATABASE_UPGRADED)).hasSize(1);
        assertThat(line.notices(Event.Topic.NEW_DATABASE)).isEmpty();
    }

    @Test
    void aUnitOfSchemaVersion1ThatMustBeWrittenAgainIsRework() throws Exception {
        restoreVersion1();
        byte[] logo = "a logo".getBytes(StandardCharsets.US_ASCII);
        line.write("logo.bin", logo);
        line.use(TestLine.PLAIN + "offset = 0x2000\n" + TestLine.COUNTER);
        Image serial = Image.of(TestLine.SERIAL_ADDRESS, "SN000001".getBytes(StandardCharsets.US_ASCII));

        assertThat(line.attemptOn(Image.union(List.of(Image.of(0, logo), serial)))
                        .kind())
                .isEqualTo(Kind.REWORK);
        assertThat(line.summary().totals()).isEqualTo(new Totals(1, 1, 0, 1));
    }

    @Test
    void onlyInitialisingMakesTheRecipesDatabase() {
        line.use("database = '" + address + "'\n" + TestLine.PLAIN);

        assertThatThrownBy(this::open).hasMessageContaining("initialise");
        assertThat(List.of(Station.initialise(database), Station.initialise(database)))
                .containsExactly(true, false);
        assertThat(line.attemptOn(Image.EMPTY).result()).isEqualTo(Result.PASS);
    }

    @Test
    void aListedSerialIsNotIssuedAgainInOtherLetters() {
        String list = TestLine.PLAIN + "[serial]\naddress = 0x7F000\nlist = 'list.csv'";
        line.write("list.csv", "0A:1B\n0A:1C".getBytes(StandardCharsets.US_ASCII));
        nextSerial(list);
        line.write("list.csv", "0a:1b\n0a:1c".getBytes(StandardCharsets.US_ASCII));

        assertThat(nextSerial(list)).isEqualTo("0a:1c");
    }

    @Test
    void aReaderThatGoesOnFromTheLastIdMissesNoRecordThatFinishesLate() {
        LongFunction<Records> after = id -> Records.select(
                database,
                new Filter(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(id)));
        try (Ledger ledger = open()) {
            store(ledger, MORNING, OtherStation.PLACE, null);
            long slow = OtherStation.begin(ledger, MORNING.plusSeconds(1), OtherStation.PLACE);
            store(ledger, MORNING.plusSeconds(2), OtherStation.PLACE, null);
            Records first = after.apply(0);
            finish(ledger, slow, null);

            assertThat(first.latest(9)).extracting(UnitRecord::id).containsExactly(1L);
            assertThat(after.apply(first.lastId()).latest(9))
                    .extracting(UnitRecord::id)
                    .containsExactly(3L, 2L);
        }
    }

    @Test
    void aLockedDatabasePausesTheLine() throws Exception {
        line.use(TestLine.PLAIN);
        Snapshot end = line.runDisturbed(() -> {
            Connection other = database.engine().connect(Engine.Access.WRITE);
            Sql.update(other, database.engine().beginWriting());
            return afterPause(() -> {
                other.close();
                return null;
            });
        });

        assertResumed(end);
    }

    /** Does this on another thread, once the line has paused. */
    Future<?> afterPause(Callable<?> cure) {
        FutureTask<?> task = new FutureTask<>(() -> {
            Waiting.until(
                    "the line pauses", () -> !line.notices(Event.Topic.PAUSED).isEmpty());
            return cure.call();
        });
        new Thread(task).start();
        return task;
    }

    void assertResumed(Snapshot end) {
        assertThat(end.failure()).isEmpty();
        assertThat(line.records()).extracting(UnitRecord::result).containsExactly(Result.PASS);
        assertThat(line.notices(Event.Topic.RESUMED)).isNotEmpty();
    }

    Ledger open() {
        return Ledger.open(database, "here", line.recipe(), OtherStation.SILENT_WAIT);
    }

    private String nextSerial(String recipe) {
        line.use(recipe);
        try (Ledger ledger = open()) {
            return OtherStation.reserve(ledger, line.recipe());
        }
    }

    private static void store(Ledger ledger, Instant time, Ledger.Place place, String cause) {
        finish(ledger, OtherStation.begin(ledger, time, place), cause);
    }

    private static void finish(Ledger ledger, long id, String cause) {
        Duration none = Duration.ZERO;
        UnitRecord.Durations took = new UnitRecord.Durations(Duration.ofMinutes(1), none, none, none, none, none);
        Result result = cause == null ? Result.PASS : Result.FAIL;
        ledger.finish(
                new UnitRecord(
                        id, MORNING, "", "", "", "", "", "", "", "", List.of(), null, Kind.NEW, result, cause, "", took,
                        "", null, null, null, Map.of()),
                false,
                Optional.empty());
    }
}
