package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
                .hasMessageContaining("choose the GT31L24M3W40 by name");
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

    @ParameterizedTest
    @CsvSource({"GT32L32S0140,0xEF4016,W25Q32", "GT32L32S0140,0xEF4017,W25Q64", "GT5HL32S3W,0x5E4018,ZB25VQ128"})
    void anOrdinaryIdDoesNotEarnOrdinaryCommands(String seated, String id, String die) {
        Socket socket = socket(seated, "jedec:" + id);
        Flash flash = socket.builder().chip(ChipCatalog.standard().named(die)).connect();
        Socket.assertFails(Reason.LOCKED, () -> flash.setProtected(true));
        assertThatThrownBy(flash::sleep).hasMessageContaining("none was sent");
        assertThat(flash.plan(flash.blankImage(new Range(0, 0x8000)), WriteOption.ALLOW_FONT_AREA)
                        .erases())
                .hasSize(8);
        socket.assertHolds(Image.EMPTY);
        assertThat(socket.warnings).singleElement().asString().contains("fingerprint");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GT32L32S0140", "W25Q32"})
    void aChipFileThatUnderstatesTheSizeGetsNoChipErase(String seated) throws IOException {
        Path file = Files.writeString(folder.resolve("part.toml"), """
                name = "part"
                size = "512K"
                program = { page = 256, time = "1ms", longest = "3ms" }
                erase = [{ opcode = 0x20, size = "4K", time = "45ms", longest = "400ms" }]
                chip_erase = { opcode = 0xC7, time_per_mib = "2s", longest_per_mib = "13s" }
                """);
        Socket socket = socket(seated);
        Flash flash = socket.builder().chip(ChipCatalog.read(file)).connect();
        flash.erase(flash.chip().whole());
        socket.assertHolds(flash.blankImage(flash.chip().whole()));
    }
}
