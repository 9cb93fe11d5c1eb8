package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.StationSettings.Mode;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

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
        assertThat(line.attempt(carrying("any text")).cause()).isEqualTo("foreign-serial");
        assertThat(line.attempt(carrying("\1\0\0\0")).cause()).isEqualTo("foreign-serial");
        assertThat(line.attempt(carrying("\0".repeat(8))).result()).isEqualTo(Result.PASS);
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

    @ParameterizedTest
    @CsvSource({"uid:1, uid:2", "uid:1, slow", "slow, uid:2"})
    void aCloneFailsUnchangedUnderNewerFirmwareAndDoesNotSpoilItsOriginal(String originalId, String cloneId) {
        TestSocket original = new TestSocket("1-1", originalId);
        line.attempt(original);
        line.write("logo.bin", Bytes.noise(3000, 2));
        line.use(TestLine.PLAIN + TestLine.COUNTER);
        line.runIn(Mode.REWORK);
        TestSocket clone = original.again(cloneId);

        assertThat(line.attempt(clone))
                .extracting("cause", "serial", "carriedSerial")
                .containsExactly("duplicate-serial", null, "SN000001");
        assertThat(clone.contents()).isEqualTo(original.contents());
        assertThat(line.summary().totals().passed()).isEqualTo(1);
        assertThat(line.attempt(original)).extracting("kind", "result").containsExactly(Kind.REWORK, Result.PASS);
    }

    @Test
    void version2TakesAReturningSerialOnlyWithAUniqueIdOrForRework() {
        line.use("version = 2\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket plain = new TestSocket("1-1");
        TestSocket unique = new TestSocket("1-1", "uid:7");
        line.attempt(plain);

        assertThat(line.attempt(unique).chipUid())
                .isEqualTo(HexFormat.of().formatHex(unique.chip().uniqueId()));
        assertThat(line.attempt(unique).confirmsPass()).isTrue();
        assertThat(line.attempt(plain).cause()).isEqualTo("returned-serial");
        line.runIn(Mode.REWORK);
        assertThat(line.attempt(plain).confirmsPass()).isTrue();
    }

    @Test
    void counterfeitChipsThatShareAnIdGetSerialsOfTheirOwnAndProveNothing() {
        line.use("version = 2\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket first = new TestSocket("1-1", "uid:7");
        line.attempt(first);

        assertThat(line.attempt(new TestSocket("1-1", "uid:7")))
                .extracting("serial", "detail")
                .containsExactly("SN000002", "A chip with this unique ID was given SN000001 before.");
        assertThat(line.attempt(first).cause()).isEqualTo("returned-serial");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        ``            ~ address = 0x7F000|format = 'PB%06d'
        ``            ~ address = 0x7F000|format = 'PB%02d'
        ``            ~ address = 0x7E000|format = 'PB%06d'
        ``            ~ address = 0x7F000|list = 'list.csv'
        ``            ~ address = 0x7F000|width = 8|byte_order = 'big'
        product = 'B' ~ address = 0x7F000|format = 'SN%06d'
        """)
    void aUnitOfAnotherProductIsRejectedUnchanged(String top, String serial) {
        line.use("product = 'A'\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket other = new TestSocket("1-1");
        line.attempt(other);
        byte[] before = other.contents();
        line.write("list.csv", "PB000001\nPB000002".getBytes(StandardCharsets.US_ASCII));
        line.use(top + "\n" + TestLine.PLAIN + "[serial]\nforeign = 'reject'\n" + serial.replace('|', '\n'));

        assertThat(line.attempt(other).cause()).isEqualTo("foreign-serial");
        assertThat(other.contents()).isEqualTo(before);
    }

    @Test
    void aProductsUnitsKeepTheirSerialsWhenItsFormatChanges() {
        line.use("product = 'A'\n" + TestLine.PLAIN + TestLine.COUNTER);
        TestSocket unit = new TestSocket("1-1");
        line.attempt(unit);
        line.use("product = 'A'\n" + TestLine.PLAIN + TestLine.COUNTER.replace("SN", "SM") + "foreign = 'reject'");

        assertThat(line.attempt(unit)).extracting("serial", "result").containsExactly("SN000001", Result.PASS);
    }

    @Test
    void olderFirmwareAndAnotherOffsetAreReworkAndTheUnitCountsOnce() {
        TestSocket unit = new TestSocket("1-1");
        line.write("new.bin", Bytes.noise(3000, 2));
        for (String recipe : List.of(
                TestLine.PLAIN,
                TestLine.PLAIN.replace("logo", "new"),
                TestLine.PLAIN,
                TestLine.PLAIN + "offset = 0x2000\n",
                "name = 'x' # y\n" + TestLine.PLAIN + "offset = '8K'\n")) {
            line.use(recipe + TestLine.COUNTER);
            line.attempt(unit);
        }

        assertThat(line.records())
                .extracting(UnitRecord::kind)
                .containsExactly(Kind.NEW, Kind.REWORK, Kind.REWORK, Kind.REWORK, Kind.RECHECK);
        assertThat(line.summary().totals()).isEqualTo(new Totals(1, 0, 0, 1));
    }

    @Test
    void aChipWhoseLastAttemptFailedIsNoGoodUnitUntilItPassesAgain() {
        TestSocket unit = new TestSocket("1-1");
        line.attempt(unit);

        assertThat(line.attempt(unit.again("stuck:0").holding(0, new byte[] {1}))
                        .result())
                .isEqualTo(Result.FAIL);
        assertThat(line.summary().totals()).isEqualTo(new Totals(0, 1, 0, 0));
        assertThat(line.attempt(unit).kind()).isEqualTo(Kind.RETRY);
        assertThat(line.summary().totals()).isEqualTo(new Totals(1, 1, 0, 0));
    }

    private static TestSocket carrying(String text) {
        return new TestSocket("1-2").holding(TestLine.SERIAL_ADDRESS, text.getBytes(StandardCharsets.US_ASCII));
    }
}
