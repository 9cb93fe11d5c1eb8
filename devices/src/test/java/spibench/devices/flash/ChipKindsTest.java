package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.flash.NorModel;
import spibench.sim.flash.NorRegisters;
import spibench.testkit.Bytes;

/** Each way in which real chips differ, on the simulator's own parts. Their facts are independent of the catalogue. */
class ChipKindsTest {
    private static final Image FIVE_BYTES = Image.of(0x1235, Bytes.hex("ffeeddccbb"));

    @TempDir
    Path folder;

    static Stream<String> flashParts() {
        return NorModel.names().stream().filter(name -> NorModel.fontRom(name).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("flashParts")
    void everyPartIsWrittenUnnamedAndLeftAsItWasFound(String name) {
        Socket socket = Socket.part(folder, name, "");
        NorRegisters found = socket.part.registers();
        int size = socket.cells.length;
        Image image = Image.union(List.of(
                FIVE_BYTES,
                Image.of(size / 2 - 0x123, Bytes.noise(0x321, 1)),
                Image.of(size - 301, Bytes.noise(301, 2))));
        Flash flash = socket.unnamed();
        flash.write(image, WriteOption.UNPROTECT);
        assertThat(flash.read(image.ranges())).isEqualTo(image);
        socket.assertHolds(image);
        assertThat(socket.part.registers()).isEqualTo(found);
        assertThat(flash.uniqueId().orElse("")).isEqualTo(HexFormat.of().formatHex(socket.part.uniqueId()));
        assertThat(socket.warnings)
                .hasSize(name.matches(".*JW|S25FS.*|IS25WP.*") ? 1 : 0)
                .allMatch(warning -> warning.contains("1.8 V"));
    }

    static Stream<String> fontRoms() {
        return ChipCatalog.standard().fontRoms().stream().map(Chip::name);
    }

    @ParameterizedTest
    @MethodSource("fontRoms")
    void everyFontRomIsRecognisedAndGetsOnlyItsOwnCommands(String name) {
        Socket socket = Socket.part(folder, name, "");
        assertThat(socket.unnamed().chip().name()).isEqualTo(name);
        Flash flash = socket.named();
        Image image = Image.of(Math.max(0, socket.chip.userArea().end() - 600), Bytes.noise(600, 1));
        assertThat(flash.uniqueId()).isEmpty();
        if (socket.chip.programming().isEmpty()) {
            Socket.assertFails(Reason.READ_ONLY, () -> flash.write(image, WriteOption.ALLOW_FONT_AREA));
        } else {
            flash.write(image);
        }
        socket.assertHolds(socket.chip.programming().isEmpty() ? Image.EMPTY : image);
        assertThat(socket.warnings).isEmpty();
        assertThat(socket.part.counters().opcodes()).doesNotContain(0x4B, 0x5A, 0x35, 0x15);
    }

    @ParameterizedTest
    @CsvSource({"MX25L1605,65536", "MX25L1605D,65536", "MX25L1606E,4096"})
    void aSharedIdGetsTheSmallEraseOnlyIfTheChipListsIt(String name, int size) {
        Socket socket = Socket.part(folder, name, "");
        socket.named().write(FIVE_BYTES);
        assertThat(socket.part.counters().erasesBySize()).isEqualTo(Map.of(size, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "W25Q32BV,sr1:0x1C sr2:0x02", "W25Q32JV,sr1:0x00 sr2:0x42", "W25Q32JV,sr3:0x04", "W25Q256JV,sr3:0x04",
                "MX25L6433F,sr1:0x60",
        "N25Q128A13,sr1:0x60", "S25FL127S,sr1:0x04 sr2:0xC2", "SST25VF016B,sr1:0x1C", "SST26VF032B,sr2:0x02",
                "AT25DF321,sr1:0x80"
    })
    void everyKindOfProtectionIsSeenLiftedAndPutBack(String name, String faults) {
        Socket socket = Socket.part(folder, name, "", faults.split(" ", -1));
        NorRegisters found = socket.part.registers();
        Flash flash = socket.unnamed();
        assertThat(flash.protection().isOn()).isTrue();
        Socket.assertFails(Reason.PROTECTED, () -> flash.write(FIVE_BYTES));
        flash.write(FIVE_BYTES, WriteOption.UNPROTECT);
        socket.assertHolds(FIVE_BYTES);
        assertThat(socket.part.registers()).isEqualTo(found);
        flash.setProtected(false);
        assertThat(flash.protection().extent()).isEqualTo(Protection.Extent.NONE);
        assertThat(socket.warnings)
                .hasSize(found.locked() || name.startsWith("SST") ? 1 : 0)
                .allMatch(warning -> warning.contains("power-up"));
        flash.setProtected(true);
        assertThat(flash.protection().extent()).isEqualTo(Protection.Extent.ALL);
    }

    @ParameterizedTest
    @CsvSource({"W25Q32JV,sr3:0x04,3d", "AT25DF321,sr1:0,3c"})
    void locksOnSomeBlocksArePutBackOneByOne(String name, String fault, String readLock) {
        Socket socket = Socket.part(folder, name, "", fault);
        SpiBus bus = socket.bench.open().spi(Wiring.DEFAULT);
        Flash flash = socket.builder(bus).connect();
        flash.setProtected(false);
        bus.run(new SpiBatch().write(Bytes.hex("06")).write(Bytes.hex("36 050000")));
        assertThat(flash.protection().extent()).isEqualTo(Protection.Extent.PART);
        Image image = Image.of(0x50001, Bytes.noise(9, 1));
        flash.write(image, WriteOption.UNPROTECT);
        socket.assertHolds(image);
        byte[] locks = bus.run(
                new SpiBatch().transfer(Bytes.hex(readLock + "050000"), 1).transfer(Bytes.hex(readLock + "060000"), 1));
        assertThat(List.of(locks[0] & 1, locks[1] & 1)).containsExactly(1, 0);
    }

    @Test
    void aLatencyBitIsNotTakenForCmp() {
        assertThat(Socket.part(folder, "S25FL127S", "", "sr2:0x42")
                        .unnamed()
                        .protection()
                        .isOn())
                .isFalse();
    }

    @Test
    void aWordWriteThatWasCutIsEndedByTheNextConnection() {
        Socket socket = Socket.part(folder, "SST25VF016B", "");
        SpiBus bus = socket.bench.open().spi(Wiring.DEFAULT);
        socket.builder(bus).connect().setProtected(false);
        bus.run(new SpiBatch()
                .write(Bytes.hex("06"))
                .write(Bytes.hex("ad 000000 ffff"))
                .pause(Duration.ofMillis(1)));
        assertThat(socket.builder(bus).connect().chip().name()).isEqualTo("SST25VF016B");
    }

    @Test
    void aChipWithEccIsErasedEvenWhereBitsOnlyClear() {
        Socket socket = Socket.part(folder, "S25FS256T", "");
        Image image = Image.of(0x1235, new byte[5]);
        socket.unnamed().write(image);
        socket.assertHolds(image);
        assertThat(socket.part.counters().erasesBySize()).isEqualTo(Map.of(128 * Numbers.KIB, 1));
    }

    @Test
    void aLowVoltagePartIsWarnedOfEvenIfItIsTheWrongChip() {
        Socket socket = Socket.part(folder, "W25Q128JW", "");
        Socket.assertFails(
                Reason.WRONG_CHIP,
                () -> socket.builder()
                        .chip(ChipCatalog.standard().named("W25Q128"))
                        .connect());
        assertThat(socket.warnings).singleElement().asString().contains("1.8 V");
    }

    @Test
    void anUnlistedPartTakesSupplyAndRegistersFromItsSeries() {
        Socket socket = Socket.part(folder, "W25Q32BV", "id=ef6031", "sr1:0x1C", "sr2:0x02");
        socket.unnamed().write(FIVE_BYTES, WriteOption.UNPROTECT);
        assertThat(socket.part.registers().status2()).isEqualTo(0x02);
        assertThat(socket.warnings).singleElement().asString().contains("1.8 V");
    }

    @Test
    void aPreparedWriteKnowsItsChipByTheUniqueId() {
        PreparedWrite write =
                Socket.part(folder, "W25Q80DV", "", "uid:1").unnamed().prepare(FIVE_BYTES);
        Socket.assertFails(
                Reason.PLAN_CHANGED,
                () -> Socket.part(folder, "W25Q80DV", "", "uid:2").unnamed().commit(write));
        assertThat(Socket.part(folder, "W25Q80DV", "", "uid:0").unnamed().uniqueId())
                .isEmpty();
    }
}
