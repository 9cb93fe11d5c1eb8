package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.sim.board.Violation;
import spibench.testkit.Bytes;

class FontGuardTest {
    private static final byte[] DIGITS = Bytes.hex("70 88 88 70 88 88 70 00 70 88 88 78 08 10 60 00");
    private static final byte[] DATA = Bytes.noise(8192, 1);

    @TempDir
    Path folder;

    private Socket socket(String name, String... faults) {
        return new Socket(folder, SimBridge.FT232H, name, faults);
    }

    @ParameterizedTest
    @CsvSource({
        "GT32L32S0140,GT32L32S0140,0x7F000",
        "GT31L24M3W40,GT31L24M3W40,0",
        "GT31L24M3W40,GT32L32S0140,0",
        "GT32L32S0140,GT31L24M3W40,0x180000",
        "GT5HL32S3W,GT32L32S0140,0x1000",
        "GT32L32M0180,GT31L24M3W40,0x180000"
    })
    void fontsAreRefusedWhateverTheChipIsCalled(String seated, String named, int address) {
        Socket socket = socket(seated);
        Flash flash = socket.builder().chip(ChipCatalog.standard().named(named)).connect();
        Socket.assertFails(Reason.FONT_AREA, () -> flash.write(Image.of(address, DATA)));
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void anOrdinaryIdDoesNotExposeTheFonts() {
        Socket socket = socket("GT32L32S0140", "jedec:0xEF4016");
        Flash asFlash =
                socket.builder().chip(ChipCatalog.standard().named("W25Q32")).connect();
        Socket.assertFails(Reason.FONT_AREA, () -> asFlash.erase(asFlash.chip().userArea()));
        Flash identified = socket.unnamed();
        identified.erase(identified.chip().userArea());
        socket.assertHolds(Image.filled(new Range(0, 0x80000), (byte) 0xFF));
    }

    @Test
    void fontsWhereTheUserAreaShouldBeAreARefusal() {
        Socket socket = new Socket(
                folder, SimBridge.FT232H, "GT32L32S0140", Bytes.patched(Socket.contents("GT32L32S0140"), 0xC0, DIGITS));
        Socket.assertFails(Reason.FONT_AREA, () -> socket.named().write(Image.of(0x40000, DATA)));
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void aSharedFingerprintDoesNotVouchForAUserAreaAboveIt() {
        Socket socket = socket("GT31L24M3W40");
        assertThatThrownBy(() -> socket.unnamed().write(Image.of(0x180000, DATA)))
                .hasMessageContaining("-c GT31L24M3W40");
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void aMissingFingerprintIsOnlyAWarning() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GT32L32S0140", Bytes.noise(4 * Numbers.MIB, 1));
        socket.named().write(Image.of(0, DATA));
        socket.assertHolds(Image.of(0, DATA));
        assertThat(socket.warnings).singleElement().asString().contains("fingerprint");
    }

    @Test
    void aWholeDumpIsAcceptedOnlyWithTheChipsOwnFonts() {
        Socket socket = socket("GT31L24M3W40");
        byte[] dump = Bytes.patched(socket.before, 0x190000, DATA);
        Socket.assertFails(
                Reason.FONT_AREA,
                () -> socket.named().write(Image.of(0, Bytes.patched(dump, 0x17FFFF, new byte[] {(byte) ~dump[0x17FFFF]
                }))));
        socket.assertHolds(Image.EMPTY);
        socket.named().write(Image.of(0, dump));
        socket.assertHolds(Image.of(0, dump));
    }

    @Test
    void withPermissionEvenTheFingerprintCanBeOverwritten() {
        Socket socket = socket("GT31L24M3W40");
        socket.named().write(Image.of(0, DATA), WriteOption.ALLOW_FONT_AREA);
        assertThat(socket.cells).isEqualTo(Bytes.patched(socket.before, 0, DATA));
        assertThat(socket.bench.violations()).extracting(Violation::rule).containsExactly("font area changed");
    }
}
