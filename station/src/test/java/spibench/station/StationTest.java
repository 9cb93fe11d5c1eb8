package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.Numbers;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.internal.Sha256;
import spibench.station.internal.admission.Admission;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

class StationTest {
    @TempDir
    Path folder;

    private TestLine line;

    @BeforeEach
    void setUp() {
        line = new TestLine(folder);
    }

    @Test
    void aGoodUnitHoldsItsImageAndSerialAndKeepsItsOtherBytes() {
        byte[] old = Bytes.noise(Numbers.MIB, 7);
        TestSocket socket = new TestSocket("1-1").holding(0, old);
        UnitRecord unit = line.attempt(socket);

        byte[] serial = "SN000001".getBytes(StandardCharsets.US_ASCII);
        assertThat(socket.contents())
                .isEqualTo(Bytes.patched(Bytes.patched(old, 0, TestLine.LOGO), TestLine.SERIAL_ADDRESS, serial));
        assertThat(line.records()).containsExactly(unit);
        assertThat(unit)
                .extracting("station", "socket", "bridge", "operator", "lot", "serial", "result", "imageSha256")
                .containsExactly(
                        "bench",
                        "1-1",
                        "ft232h",
                        "Ana",
                        "L1",
                        "SN000001",
                        Result.PASS,
                        List.of(Sha256.of(TestLine.LOGO)));
    }

    @ParameterizedTest
    @CsvSource({
        "stuck:0, verify-failed",
        "shorted, shorted",
        "jedec:0xC22016, wrong-chip",
        "hang, stays-busy",
        "protected, protected",
        "lift:2000, contact-lost",
        "unplug:90, bridge-lost"
    })
    void aFaultIsRecordedAndLeavesTheOtherSocketAlone(String fault, String cause) {
        line.once(new TestSocket("1-1", fault), new TestSocket("1-2"));

        assertThat(line.records())
                .extracting("socket", "result", "cause")
                .containsExactlyInAnyOrder(tuple("1-1", Result.FAIL, cause), tuple("1-2", Result.PASS, null));
        assertThat(line.records()).allSatisfy(unit -> assertThat(unit.detail()).doesNotContain(" -c", "--unprotect"));
    }

    @Test
    void anEmptySocketDoesNotHoldUpASingleRound() {
        Snapshot end = line.once(new TestSocket("1-1", "empty"), new TestSocket("1-2"));

        assertThat(end.sockets()).extracting(SocketView::state).containsExactly(State.EMPTY, State.PASS);
        assertThat(line.records()).hasSize(1);
    }

    @Test
    void theCountHoldsAcrossSockets() {
        TestSocket[] sockets = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> new TestSocket("1-" + i))
                .toArray(TestSocket[]::new);
        TestLine.finish(line.start(Goal.count(4), sockets));

        assertThat(line.records()).hasSize(4);
        assertThat(sockets)
                .filteredOn(socket -> socket.serial().startsWith("SN"))
                .hasSize(4);
    }

    @Test
    void eachNewChipStartsByItselfUnderTheShiftOfItsTime() {
        TestSocket socket = new TestSocket("1-1");
        try (Station station = line.start(Goal.count(2), socket)) {
            socket.await(State.PASS);
            line.write("logo.bin", Bytes.noise(3000, 2));
            station.changeShift(new Shift("Bo", "L2"));
            socket.takeOut();
            socket.seatBlank();
            TestLine.finish(station);
        }
        assertThat(line.records())
                .extracting("serial", "operator", "lot")
                .containsExactly(tuple("SN000001", "Ana", "L1"), tuple("SN000002", "Bo", "L2"));
        assertThat(socket.contents()).as("the image as it was at the start").startsWith(TestLine.LOGO);
    }

    @Test
    void aChipThatIsNotYetSteadyIsLeftAlone() {
        line.use(TestLine.PLAIN.replace("settle_ms = 0", "settle_ms = 600000"));
        TestSocket socket = new TestSocket("1-1");
        try (Station station = line.start(Goal.ENDLESS, socket)) {
            socket.await(State.SEATING);
            socket.takeOut();
            assertThat(station.snapshot().totals()).isEqualTo(Totals.NONE);
        }
        assertThat(socket.contents()).containsOnly(0xFF);
    }

    @Test
    void aBridgeThatReturnsOrIsPluggedInLaterJoins() {
        TestSocket away = new TestSocket("1-1", "absent");
        List<LineSocket> plugged = new CopyOnWriteArrayList<>(List.of(away, new TestSocket("1-2")));
        try (Station station = line.start(Goal.count(3), () -> plugged)) {
            away.await(State.OFFLINE);
            away.setBridgeFaults();
            plugged.add(new TestSocket("1-3"));
            assertThat(TestLine.finish(station).totals().passed()).isEqualTo(3);
        }
    }

    @Test
    void aBridgeLostInMidUnitRejoinsAndGoesOn() {
        TestSocket socket = new TestSocket("1-1", "unplug:100", "uid:5");
        socket.whenEntering(State.OFFLINE, socket::setBridgeFaults);

        TestLine.finish(line.start(Goal.goodUnits(1), socket));

        assertThat(line.records())
                .extracting("result", "cause", "serial")
                .containsExactly(tuple(Result.FAIL, "bridge-lost", "SN000001"), tuple(Result.PASS, null, "SN000001"));
        assertThat(socket.contents()).startsWith(TestLine.LOGO);
        assertThat(socket.serial()).isEqualTo("SN000001");
    }

    @Test
    void aPassEndsWithItsUnitWhileAnotherSocketWaitsForTheDatabase() throws SQLException {
        TestSocket done = new TestSocket("1-1");
        TestSocket waiting = new TestSocket("1-2", "empty");
        try (Station station = line.start(Goal.ENDLESS, done, waiting)) {
            done.await(State.PASS);
            try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("line.db"));
                    Statement stall = other.createStatement()) {
                stall.execute("BEGIN IMMEDIATE");
                waiting.seatBlank();
                Waiting.until("a socket waits for the database", StationTest::isAnyUnitBeingAdmitted);
                done.takeOut();
            }
            waiting.await(State.PASS);
            assertThat(station.snapshot().totals()).isEqualTo(new Totals(2, 0, 0, 0));
        }
    }

    @Test
    void aLineOfWhichNoBridgeOpensStopsWithTheReason() {
        Snapshot end = TestLine.finish(line.start(Goal.ENDLESS, new TestSocket("1-1", "denied")));

        assertThat(end.failure().orElseThrow().code()).isEqualTo("bridge-denied");
    }

    @ParameterizedTest
    @CsvSource({"true, INTERRUPTED", "false, PASS"})
    void abortingCutsTheUnitShortAndStoppingFinishesIt(boolean abort, Result result) {
        TestSocket socket = new TestSocket("1-1", "empty");
        Station station = line.start(Goal.ENDLESS, socket);
        socket.whenEntering(State.BUSY, abort ? station::abort : station::stop);
        socket.seatBlank();
        TestLine.finish(station);

        assertThat(line.records()).extracting(UnitRecord::result).containsExactly(result);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted")
    void noUnitPassesOnceTheDatabaseIsGone() throws Exception {
        line.use(TestLine.PLAIN);
        line.waitForDatabase(Duration.ofMillis(300));
        Snapshot end = line.runDisturbed(folder.resolve("line.db").toFile()::delete);

        assertThat(end.totals()).isEqualTo(new Totals(0, 0, 1, 0));
        assertThat(end.failure().orElseThrow().code()).isEqualTo("database-lost");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be deleted")
    void anIdleStationNoticesThatItsDatabaseIsGone() throws IOException {
        line.waitForDatabase(Duration.ZERO);
        Station station = line.start(Goal.ENDLESS, new TestSocket("1-1", "empty"));
        Files.delete(folder.resolve("line.db"));

        assertThat(TestLine.finish(station).failure().orElseThrow().code()).isEqualTo("database-lost");
    }

    @Test
    void theLampsFollowTheUnit() {
        line.use(TestLine.PLAIN + "[pins.ft232h]\nbusy = 'AC0'\npass = 'AC1'\nfail = 'AC2'\n");
        TestSocket good = new TestSocket("1-1");
        TestSocket bad = new TestSocket("1-3", "stuck:0");
        AtomicInteger whileBusy = new AtomicInteger();
        good.whenEntering(State.BUSY, () -> whileBusy.set(lamps(good)));
        try (Station station = line.start(Goal.ENDLESS, good, bad)) {
            Waiting.until("pass and fail are lit", () -> lamps(good) == 0b010 && lamps(bad) == 0b100);
            good.takeOut();
            Waiting.until("the pass lamp is off", () -> lamps(good) == 0);
            assertThat(station.snapshot().totals()).isEqualTo(new Totals(1, 1, 0, 0));
        }
        assertThat(whileBusy).hasValue(0b001);
        assertThat(lamps(bad)).isZero();
    }

    @Test
    void aRecheckNeverLightsThePassLamp() {
        line.use(TestLine.PLAIN + TestLine.COUNTER + "[pins.ft232h]\nbusy = 'AC0'\npass = 'AC1'\nfail = 'AC2'\n");
        TestSocket socket = new TestSocket("1-1");
        line.attempt(socket);
        assertThat(lamps(socket)).isEqualTo(0b010);

        assertThat(line.attempt(socket).confirmsPass()).isTrue();
        assertThat(lamps(socket)).isEqualTo(0b101);
    }

    private static boolean isAnyUnitBeingAdmitted() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(Admission.class.getName()));
    }

    private static int lamps(TestSocket socket) {
        return socket.pinLevels() >> 8 & 0b111;
    }
}
