package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.FailureCode;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.internal.sql.Sql;
import spibench.station.records.Totals;
import spibench.testkit.Bytes;

class WorkOrderTest {
    @TempDir
    Path folder;

    private TestLine line;

    @BeforeEach
    void setUp() {
        line = new TestLine(folder);
    }

    @Test
    void exactlyTheOrderedGoodUnitsAreMadeAndTheOthersAreLeftBlank() {
        TestSocket bad = new TestSocket("1-1", "stuck:0");
        List<TestSocket> good = IntStream.rangeClosed(2, 6)
                .mapToObj(i -> new TestSocket("1-" + i, "empty"))
                .toList();
        bad.whenEntering(State.BUSY, () -> good.forEach(TestSocket::seatBlank));

        Snapshot end = TestLine.finish(line.start(
                Goal.goodUnits(2), Stream.concat(Stream.of(bad), good.stream()).toArray(LineSocket[]::new)));

        assertThat(end.totals()).isEqualTo(new Totals(2, 1, 0, 0));
        assertThat(good).filteredOn(socket -> socket.serial().startsWith("SN")).hasSize(2);
    }

    @Test
    void aGoodUnitThatComesBackAndFailsIsMadeUpFor() {
        TestSocket first = new TestSocket("1-1");
        TestSocket worn = new TestSocket("1-3", "stuck:0", "empty");
        try (Station station = line.start(Goal.goodUnits(2), first, worn)) {
            first.await(State.PASS);
            first.takeOut();
            worn.seat(Bytes.patched(first.contents(), 0, new byte[] {1}));
            worn.await(State.FAIL);
            assertThat(station.snapshot().totals()).isEqualTo(new Totals(0, 1, 0, 0));
            first.seatBlank();
            first.await(State.PASS);
            first.takeOut();
            first.seatBlank();
            assertThat(TestLine.finish(station).totals()).isEqualTo(new Totals(2, 1, 0, 0));
        }
    }

    @Test
    void aSocketIsTakenOutAfterARunOfFailuresAndTheLastOneEndsTheRun() {
        line.use("stop_after_failures = 2\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket bad = new TestSocket("1-1", "stuck:0");
        bad.whenEntering(State.FAIL, bad::seatBlank);

        Snapshot end = TestLine.finish(line.start(Goal.ENDLESS, bad, new TestSocket("1-2", "absent")));

        assertThat(end.totals()).isEqualTo(new Totals(0, 2, 0, 0));
        assertThat(end.sockets().get(0).state()).isEqualTo(State.DISABLED);
        assertThat(end.failure().orElseThrow().failureCode()).isEqualTo(FailureCode.SOCKETS_DISABLED);
    }

    @Test
    void aRecipeMayRequireTheLot() {
        line.use("require = ['operator', 'lot']\n" + TestLine.PLAIN);
        try (Station station = line.start(Goal.ENDLESS, new TestSocket("1-1", "empty"))) {
            assertThatThrownBy(() -> station.changeShift(new Shift("Ana", " ")))
                    .hasMessageContaining("requires the lot");
            assertThat(station.snapshot().shift().lot()).isEqualTo("L1");
        }
    }

    @Test
    void aNewDatabaseAndAClockThatIsBehindAreAnnounced() throws SQLException {
        line.attempt(new TestSocket("1-1"));
        assertThat(line.notices(Event.Topic.CLOCK_BEHIND)).isEmpty();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("line.db"))) {
            Sql.update(connection, "UPDATE attempts SET started = started + 3600000");
        }

        line.attempt(new TestSocket("1-1"));

        assertThat(line.notices(Event.Topic.CLOCK_BEHIND)).hasSize(1);
        assertThat(line.notices(Event.Topic.NEW_DATABASE))
                .singleElement()
                .asString()
                .contains(folder.toString(), "SN000001");
    }
}
