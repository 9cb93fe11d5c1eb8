package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;

class RecognitionTest {
    private TestLine line;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @Test
    void aUnitSeatedAgainKeepsItsSerialAndDoesNotCountAgain() {
        TestSocket socket = new TestSocket("1-1");
        try (Station station = line.start(Goal.count(2), socket)) {
            socket.await(State.PASS);
            socket.takeOut();
            socket.seat(socket.contents());
            socket.await(State.RECHECKED);
            socket.takeOut();
            socket.seatBlank();
            assertThat(TestLine.finish(station).totals()).isEqualTo(new Totals(2, 0, 0, 1));
        }
        assertThat(line.records()).extracting(UnitRecord::serial).containsExactly("SN000001", "SN000001", "SN000002");
    }

    @Test
    void aFailedUnitKeepsItsSerialForItsRetry() {
        TestSocket worn = new TestSocket("1-1", "stuck:0");
        line.attempt(worn);

        assertThat(line.attempt(new TestSocket("1-2").holding(0, worn.contents())))
                .extracting("kind", "result", "serial")
                .containsExactly(Kind.RETRY, Result.PASS, "SN000001");
    }

    @Test
    void aChipPutInAfterAnotherWasRecognisedDoesNotGetItsSerial() {
        TestSocket socket = new TestSocket("1-1");
        line.attempt(socket);
        socket.whenEntering(State.BUSY, socket::seatBlank);

        assertThat(line.attempt(socket).cause()).isEqualTo("contact-lost");
        assertThat(socket.contents()).containsOnly(0xFF);
    }

    @Test
    void ofTwoChipsWithOneSerialOnlyOnePasses() {
        TestSocket original = new TestSocket("1-1");
        line.attempt(original);
        Snapshot end = line.once(
                new TestSocket("1-1").holding(0, original.contents()),
                new TestSocket("1-2").holding(0, original.contents()));

        assertThat(end.recent())
                .extracting("result", "cause")
                .containsExactlyInAnyOrder(tuple(Result.PASS, null), tuple(Result.FAIL, "duplicate-serial"));
    }

    @Test
    void aForeignSerialIsReplacedAndNoted() {
        UnitRecord unit = line.attempt(carrying("SN000777"));

        assertThat(unit.serial()).isEqualTo("SN000001");
        assertThat(unit.detail()).contains("SN000777");
    }

    @Test
    void aForeignSerialIsStillForeignWhenItsNumberHasJustBeenIssued() {
        TestSocket first = new TestSocket("1-1");
        TestSocket late = carrying("SN000001");
        late.chip().setSeated(false);
        try (Station station = line.start(Goal.count(2), first, late)) {
            first.await(State.PASS);
            late.chip().setSeated(true);
            TestLine.finish(station);
        }
        assertThat(late.serial()).isEqualTo("SN000002");
    }

    @Test
    void theRecipeMayRejectForeignSerials() {
        line.use(TestLine.PLAIN + TestLine.COUNTER + "foreign = 'reject'");
        TestSocket socket = carrying("SN000777");

        assertThat(line.attempt(socket).cause()).isEqualTo("foreign-serial");
        assertThat(socket.serial()).isEqualTo("SN000777");
        assertThat(line.attempt(carrying("any text")).result()).isEqualTo(Result.PASS);
    }

    @Test
    void aStuckBitLeavesNoOtherUnitsSerialOnTheChip() {
        line.use(TestLine.PLAIN + TestLine.COUNTER + "start = 2");
        TestSocket socket = new TestSocket("1-1", "stuck:" + (TestLine.SERIAL_ADDRESS + 7));

        assertThat(line.attempt(socket).cause()).isEqualTo("verify-failed");
        assertThat(socket.serial()).doesNotStartWith("SN");
    }

    @Test
    void aSerialThatOutgrowsItsFieldStopsTheStation() {
        line.use(TestLine.PLAIN + TestLine.COUNTER + "start = 999999");
        List<TestSocket> sockets = List.of(new TestSocket("1-1"), new TestSocket("1-2"));
        Snapshot end = TestLine.finish(line.start(Goal.ENDLESS, () -> List.copyOf(sockets)));

        assertThat(end.failure().orElseThrow()).hasMessageContaining("SN1000000 outgrows");
        assertThat(end.totals()).isEqualTo(new Totals(1, 0, 1, 0));
        assertThat(sockets)
                .filteredOn(socket -> socket.contents()[0] == (byte) 0xFF)
                .as("untouched")
                .hasSize(1);
        assertThatThrownBy(() -> line.once(new TestSocket("1-1"))).hasMessageContaining("outgrows");
    }

    private static TestSocket carrying(String text) {
        return new TestSocket("1-2").holding(TestLine.SERIAL_ADDRESS, text.getBytes(StandardCharsets.US_ASCII));
    }
}
