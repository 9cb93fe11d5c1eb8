package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

class BadContactTest {
    private static final Image IMAGE = Image.of(0x1800, Bytes.noise(600, 1));

    @TempDir
    Path folder;

    private Socket socket(String name, String... faults) {
        return new Socket(folder, SimBridge.FT232H, name, faults);
    }

    @ParameterizedTest
    @CsvSource({
        "W25Q80,empty,NO_CHIP",
        "W25Q80,shorted,SHORTED",
        "GT32L32S0140,empty,NO_CHIP",
        "GT32L32S0140,shorted,SHORTED"
    })
    void anEmptySocketIsToldFromAShort(String name, String fault, Reason reason) {
        for (SimBridge kind : SimBridge.values()) {
            Socket socket = new Socket(folder, kind, name, fault);
            Socket.assertFails(reason, socket::named);
            Socket.assertFails(reason, socket::unnamed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"W25Q80", "GT31L24M3W40"})
    void aSlippedClipNeverPassesForBlankFlash(String name) {
        Socket socket = new Socket(
                folder,
                SimBridge.FT232H,
                name,
                Bytes.patched(Socket.contents(name), 0x80000, Bytes.filled(0x80000, 0xFF)),
                "lift:400000");
        Flash flash = socket.named();
        Socket.assertFails(Reason.CONTACT_LOST, () -> flash.blankCheck(new Range(0x80000, 0x80000)));
    }

    @ParameterizedTest
    @EnumSource
    void aClosedBridgeIsNotBlamedOnTheContact(SimBridge kind) {
        Flash flash;
        try (Bridge bridge = new Socket(folder, kind, "W25Q80").bench.open()) {
            flash = Flash.on(bridge.spi(Wiring.DEFAULT)).connect();
        }
        assertThatThrownBy(() -> flash.read(new Range(0, 16)))
                .isInstanceOfSatisfying(
                        SpibenchException.class,
                        failure -> assertThat(failure.failureCode()).isEqualTo(FailureCode.BRIDGE_CLOSED));
    }

    @Test
    void noiseLowersTheClockUntilTheReadIsClean() {
        Socket socket = socket("W25Q80", "noise:12");
        Flash flash = socket.unnamed();
        assertThat(flash.read(socket.chip.whole())).isEqualTo(socket.before);
        assertThat(flash.clock()).isEqualTo(Frequency.kilohertz(7500));
        assertThat(socket.warnings).hasSize(2).allMatch(warning -> warning.contains("lowering the clock"));
    }

    @Test
    void noiseAtAClockThatCannotBeLoweredIsAFailure() {
        Socket given = socket("W25Q80", "noise:12");
        Socket.assertFails(
                Reason.UNSTABLE,
                () -> given.builder().clock(Frequency.megahertz(30)).connect().read(given.chip.whole()));
        Socket fixed = new Socket(folder, SimBridge.CH341A, "W25Q80", "noise:1");
        Socket.assertFails(Reason.UNSTABLE, () -> fixed.unnamed().read(fixed.chip.whole()));
    }

    @Test
    void noiseNeverCorruptsNeighboursOrFailsAGoodChip() {
        Socket socket = socket("W25Q80", "noise:12");
        List<Image> patches = IntStream.range(0, 200)
                .mapToObj(sector -> Image.of(sector * 4096 + 7, Bytes.noise(20, sector)))
                .toList();
        socket.unnamed().write(Image.union(patches));
        socket.assertHolds(Image.union(patches));
        socket.unnamed().verify(Image.of(0, socket.cells));
    }

    @ParameterizedTest
    @EnumSource
    void aChipThatStaysBusyIsGivenUpOnAndLeftAlone(SimBridge kind) {
        Socket socket = new Socket(folder, kind, "W25Q80", "hang");
        assertThatThrownBy(() -> socket.unnamed().write(IMAGE))
                .isInstanceOf(UnfinishedWriteException.class)
                .hasMessageContaining("still busy");
        Socket.assertFails(Reason.STAYS_BUSY, socket::unnamed);
        assertThat(socket.bench.violations()).isEmpty();
    }

    @Test
    void aWornCellIsNamedAndNeedsNoRecovery() {
        Socket socket = socket("W25Q80", "stuck:0x1900");
        Image image = Image.of(0x1800, Bytes.patched(Bytes.noise(600, 1), 0x100, new byte[1]));
        assertThatThrownBy(() -> socket.unnamed().write(image))
                .isInstanceOfSatisfying(
                        MismatchException.class,
                        failure -> assertThat(failure.address()).isEqualTo(0x1900));
        assertThat(socket.recoveryFiles()).isEmpty();
    }
}
