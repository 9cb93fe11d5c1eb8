package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.sim.flash.NorModel;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.StationSettings.Mode;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.station.records.Database;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

/** Units with several fields, serials from outside, and runs that only verify. */
class FieldsTest {
    private static final String FIELDS = TestLine.PLAIN + TestLine.COUNTER + """
            [[field]]
            name = 'mac'
            address = 0x7F008
            mac = true
            start = '00-1a-2b-00-00-fe'
            end = '00:1A:2B:00:01:02'
            step = 2
            [[field]]
            name = 'year'
            address = 0x7F00E
            date = 'yyyy'
            [[field]]
            name = 'crc'
            address = 0x80000
            crc = 'crc32'
            byte_order = 'little'
            """;
    private static final String SCANNED =
            TestLine.PLAIN + "[serial]\naddress = 0x7F000\npattern = '[Aa][0-9]{7}'\nlength = 8\n";

    @TempDir
    Path folder;

    private TestLine line;

    @BeforeEach
    void setUp() {
        line = new TestLine(folder);
    }

    @Test
    void fieldsAreWrittenRecordedAndKeptThroughRework() {
        line.use(FIELDS);
        TestSocket first = new TestSocket("1-1");
        UnitRecord made = line.attempt(first);
        line.write("logo.bin", Bytes.noise(3000, 2));
        line.use(FIELDS);

        assertThat(line.attempt(first).fields())
                .isEqualTo(made.fields())
                .containsEntry("mac", "00:1A:2B:00:00:FE")
                .containsEntry("year", made.localTime().substring(0, 4));
        CRC32 crc = new CRC32();
        crc.update(first.contents(), 0x7F000, 18);
        assertThat(Arrays.copyOfRange(first.contents(), 0x7F008, 0x7F00E)).isEqualTo(Bytes.hex("001A2B0000FE"));
        assertThat(ByteBuffer.wrap(first.contents())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(0x80000))
                .isEqualTo((int) crc.getValue());
        assertThat(line.attempt(new TestSocket("1-1")).fields()).containsEntry("mac", "00:1A:2B:00:01:00");
        assertThat(line.records().get(0)).isEqualTo(made);
        assertThat(line.notices(Event.Topic.FEW_LEFT)).anyMatch(text -> text.contains("'mac': 1."));
        assertThatThrownBy(() -> line.once(new TestSocket("1-1")))
                .as("half a step is left")
                .hasMessageContainingAll("'mac'", "reached its end");
    }

    @Test
    void aWholeDumpOfAFontRomTakesItsSerialAndItsFontsAreComparedFirst() {
        Chip chip = ChipCatalog.standard().named("gt32l32s0140");
        Fingerprint print = chip.fingerprint().orElseThrow();
        Supplier<TestSocket> fresh =
                () -> new TestSocket("1-1", NorModel.fontRom(chip.name()).orElseThrow())
                        .holding(print.address(), print.bytes());
        byte[] golden = Bytes.patched(fresh.get().contents(), 0x7E000, Bytes.noise(0x2000, 3));
        line.write("logo.bin", golden);
        line.use("version = 2\n" + TestLine.PLAIN.replace("w25q80", chip.name()) + TestLine.COUNTER + "overlay = true");
        TestSocket otherFonts = fresh.get().holding(0x300000, new byte[1]);
        TestSocket preloaded = fresh.get().holding(0, golden);

        assertThat(line.attempt(otherFonts)).extracting("cause", "serial").containsExactly("font-area", null);
        assertThat(line.attempt(preloaded).result()).isEqualTo(Result.PASS);
        assertThat(Arrays.mismatch(
                        preloaded.contents(),
                        Bytes.patched(golden, 0x7F000, "SN000001".getBytes(StandardCharsets.US_ASCII))))
                .isEqualTo(-1);
    }

    @Test
    void oneSocketAtATimeAsksForASerialAndAUsedOneIsAskedForAgain() {
        line.use(SCANNED);
        TestSocket first = new TestSocket("1-1");
        TestSocket second = new TestSocket("1-2", "empty");
        try (Station station = line.start(Goal.count(2), first, second)) {
            first.await(State.SCAN);
            second.seatBlank();
            second.await(State.SEATING);
            assertThatThrownBy(() -> station.giveSerial("LOT-77")).hasMessageContaining("does not match");
            station.giveSerial("\2A0000001\r");
            first.await(State.PASS);
            second.await(State.SCAN);
            station.giveSerial("a0000001");
            Waiting.until(
                    "it is refused",
                    () -> !line.notices(Event.Topic.SERIAL_REFUSED).isEmpty());
            station.giveSerial("A0000002");
            assertThat(TestLine.finish(station).totals()).isEqualTo(new Totals(2, 0, 0, 0));
        }
        assertThat(List.of(first.serial(), second.serial())).containsExactly("A0000001", "A0000002");
    }

    @Test
    void aGivenSerialIsFreeAgainOnlyIfItNeverReachedAChip() {
        line.use(SCANNED);
        line.give("A0000001");
        TestSocket worn = new TestSocket("1-1", "stuck:0");

        assertThat(line.attempt(new TestSocket("1-1", "protected")).serial()).isEqualTo("A0000001");
        assertThat(line.attempt(worn)).extracting("serial", "cause").containsExactly("A0000001", "verify-failed");
        assertThat(line.once(new TestSocket("1-1")).failure().orElseThrow()).hasMessageContaining("already used");
        assertThat(line.attempt(worn.again()).result()).isEqualTo(Result.PASS);
        line.give("A0000002");
        assertThat(line.attempt(worn.again()).cause()).isEqualTo("wrong-serial");
    }

    @Test
    void aStationThatDiesInARetryDoesNotFreeAGivenSerial() throws SQLException {
        line.use(SCANNED);
        line.give("A0000001");
        TestSocket worn = new TestSocket("1-1", "stuck:0");
        line.attempt(worn);
        long retry = line.attempt(worn).id();
        try (Connection connection =
                Database.file(folder.resolve("line.db")).engine().connect(Engine.Access.WRITE)) {
            // As the record stands from the attempt's start to its end.
            Sql.update(
                    connection,
                    "UPDATE attempts SET result = 'interrupted', total_ms = NULL, unmarked = 1 WHERE id = ?",
                    retry);
        }

        assertThat(line.once(new TestSocket("1-1")).failure().orElseThrow()).hasMessageContaining("already used");
    }

    @Test
    void aBareCopyOfTheGoldenDumpFailsItsInspection() {
        byte[] golden = Bytes.patched(TestLine.LOGO, 0x100, "SN000000".getBytes(StandardCharsets.US_ASCII));
        line.write("logo.bin", golden);
        line.use("version = 2\n" + TestLine.PLAIN + TestLine.COUNTER.replace("0x7F000", "0x100") + "overlay = true");
        line.runIn(Mode.VERIFY_ONLY);

        assertThat(line.attempt(new TestSocket("1-1").holding(0, golden)).cause())
                .isEqualTo("no-serial");
    }

    @Test
    void aValueThatAnInspectionFoundIsNotKeptInRework() {
        TestSocket older = new TestSocket("1-1");
        line.attempt(older);
        older.holding(0x7F008, Bytes.hex("001A2B0000FE" + "32303236"));
        line.use(FIELDS);
        line.attempt(new TestSocket("1-1"));
        line.runIn(Mode.VERIFY_ONLY);
        line.attempt(older);
        line.runIn(Mode.REWORK);

        assertThat(line.attempt(older).fields()).containsEntry("mac", "00:1A:2B:00:01:00");
    }

    @Test
    void anInspectionChangesNothingAndMakesNoUnit() {
        line.use("version = 2\nprotect = true\n" + FIELDS);
        TestSocket good = new TestSocket("1-1");
        line.attempt(good);
        line.runIn(Mode.VERIFY_ONLY);
        List<TestSocket> bad = List.of(
                good.again("protected").holding(5, new byte[] {(byte) ~TestLine.LOGO[5]}),
                good.again("protected").holding(0x7F00D, new byte[1]),
                good.again(),
                new TestSocket("1-1"));

        assertThat(bad.stream().map(line::attempt))
                .extracting(UnitRecord::cause)
                .containsExactly("mismatch", "mismatch", "not-protected", "no-serial");
        assertThat(bad.get(0).contents()[5]).isNotEqualTo(TestLine.LOGO[5]);
        assertThat(bad.get(3).contents()).containsOnly(0xFF);
        assertThat(line.summary().totals()).isEqualTo(Totals.NONE);
        assertThat(line.once(good).sockets()).extracting(SocketView::state).containsExactly(State.PASS);
        assertThat(line.summary())
                .extracting("totals", "inspections")
                .containsExactly(new Totals(1, 0, 0, 0), new Totals(1, 4, 0, 0));
    }

    @Test
    void anIncomingInspectionTakesASuppliersSerialButNotAUnitThatFailedHere() {
        TestSocket failed = new TestSocket("1-1", "stuck:0");
        line.attempt(failed);
        line.runIn(Mode.VERIFY_ONLY);
        TestSocket supplied = new TestSocket("1-1")
                .holding(0, TestLine.LOGO)
                .holding(TestLine.SERIAL_ADDRESS, "SN000900".getBytes(StandardCharsets.US_ASCII));

        assertThat(line.attempt(supplied))
                .extracting("result", "carriedSerial")
                .containsExactly(Result.PASS, "SN000900");
        assertThat(line.attempt(failed.again().holding(0, TestLine.LOGO)).cause())
                .isEqualTo("not-passed");
    }
}
