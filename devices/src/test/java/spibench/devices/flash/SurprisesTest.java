package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** Chips that are not what the catalogue, or their own table, says. */
class SurprisesTest {
    private static final int BLOCK = 64 * Numbers.KIB;
    private static final Image FIVE_BYTES = Image.of(0x21235, Bytes.hex("ffeeddccbb"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "W25Q80DV | erase+=20:64K sfdp=none         | erases 64 KiB",
                "W25Q80DV | erase+=20:8K sfdp-erase=20:4K,d8:64K | erases 8 KiB",
                "M25P16   | erase+=d8:256K                  | erases 256 KiB",
                "W25Q80DV | erase=d8:64K sfdp=none          | did not erase",
                "W25Q80DV | erase+=20:4K*16 sfdp=none       | did not erase"
            })
    void anEraseThatTakesMoreOrNothingIsWorkedRound(String name, String changes, String warning) {
        Socket socket = Socket.part(folder, name, changes);
        socket.unnamed().write(FIVE_BYTES);
        socket.assertHolds(FIVE_BYTES);
        assertThat(socket.warnings).isNotEmpty().allMatch(each -> each.contains(warning));
        assertThat(socket.recoveryFiles()).isEmpty();
    }

    @Test
    void anOverrunIsSeenInSparseDataAndInBytesThatTheWriteSkips() {
        NorModel model = NorModel.named("W25Q80DV").orElseThrow().with("erase+=20:64K sfdp=none");
        byte[] old = Bytes.filled(Numbers.MIB, 0xFF);
        old[0x21236] = 0;
        old[0x2E777] = 0x7F;
        for (Image image : List.of(FIVE_BYTES, Image.of(0, Bytes.patched(old, 0x21235, Bytes.hex("ffee"))))) {
            Socket socket = new Socket(folder, SimBridge.FT232H, model, old);
            socket.unnamed().write(image);
            socket.assertHolds(image);
        }
    }

    @Test
    void aBlockOfSmallerSectorsIsErasedOneByOne() {
        Socket socket = Socket.part(folder, "M25P16", "erase=d8:64K*31+32K+16K+8K+4K*2");
        Image image = Image.of(2 * Numbers.MIB - 3 * BLOCK - 9, Bytes.noise(3 * BLOCK, 1));
        socket.unnamed().write(image);
        socket.assertHolds(image);
    }

    @Test
    void protectionThatCannotBeSeenIsNotBlamedOnWear() {
        Socket socket = Socket.part(folder, "W25X16", "protect=3c", "sr1:0x20");
        Socket.assertFails(Reason.PROTECTED, () -> socket.unnamed().write(FIVE_BYTES));
        socket.assertHolds(Image.EMPTY);
        assertThat(socket.recoveryFiles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"noise,0x40000,5", "noise,0xC1235,70000", "blank,0x40000,5", "blank,0,1048576", "zeros,0x81000,9"})
    void aCounterfeitIsFoundOutAndLeftAsItWas(String contents, int address, int length) {
        byte[] old = contents.equals("noise")
                ? Bytes.noise(Numbers.MIB, 1)
                : Bytes.filled(Numbers.MIB, contents.equals("blank") ? 0xFF : 0);
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80", old, "wraps:256K", "protected");
        // Data only at the start, so that nothing is programmed above the chip's real end.
        Image image = Image.of(address, Bytes.patched(Bytes.filled(length, 0xFF), 0, Bytes.noise(5, 2)));
        Socket.assertFails(Reason.ADDRESS_WRAPS, () -> socket.unnamed().write(image, WriteOption.UNPROTECT));
        socket.assertHolds(Image.EMPTY);
        assertThat(socket.part.status()).isEqualTo(0x1C);
        assertThat(socket.recoveryFiles()).isEmpty();
    }

    @Test
    void aGenuineChipWithTwoCopiesIsWrittenThoughItsReadWarns() {
        byte[] half = Bytes.noise(512 * Numbers.KIB, 1);
        Socket socket = new Socket(
                folder, SimBridge.FT232H, "W25Q80", Bytes.patched(Arrays.copyOf(half, Numbers.MIB), half.length, half));
        Flash flash = socket.unnamed();
        flash.read(flash.chip().whole());
        assertThat(socket.warnings).singleElement().asString().contains("repeat after 512 KiB");
        Image image = FIVE_BYTES.moved(half.length);
        flash.write(image);
        socket.assertHolds(image);
        assertThat(socket.recoveryFiles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0xFF,is FF", "0,is 00"})
    void aWholeReadOfOneValueWarns(int value, String words) {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25X10", Bytes.filled(2 * BLOCK, value));
        socket.unnamed().read(new Range(0, BLOCK));
        assertThat(socket.warnings).isEmpty();
        socket.unnamed().read(socket.chip.whole());
        assertThat(socket.warnings).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource({"sfdp-size=1M,4", "sfdp-size=16M,4", "id=ef4014,4", "id=ef4018,4", "id=7a4016 sfdp-size=1M,4"})
    void whereIdAndTableDisagreeTheContentsDecide(String changes, int mebibytes) {
        Socket socket = Socket.part(folder, "W25Q32BV", changes);
        assertThat(socket.unnamed().chip().size()).isEqualTo(mebibytes * Numbers.MIB);
        assertThat(socket.warnings).singleElement().asString().contains("SFDP table says");
    }

    @Test
    void aLargeChipThatIgnoresB7IsDrivenByItsOwnOpcodes() {
        Socket socket = Socket.part(folder, "S25FL256S", "id=c22019");
        Image image = FIVE_BYTES.moved(16 * Numbers.MIB);
        socket.unnamed().write(image);
        socket.assertHolds(image);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ef4019", "ef4020"})
    void aSmallChipWithALargeOnesIdIsReadRightly(String id) {
        Socket socket = Socket.part(folder, "W25X16", "id=" + id);
        assertThat(socket.unnamed().read(new Range(0x1000, 99)))
                .isEqualTo(Arrays.copyOfRange(socket.before, 0x1000, 0x1063));
        assertThat(socket.warnings).singleElement().asString().contains("four-byte");
    }

    @Test
    void aBlankChipThatIgnoresB7DoesNotVerify() {
        NorModel model = NorModel.named("W25X16").orElseThrow().with("id=ef4019");
        Socket socket = new Socket(folder, SimBridge.FT232H, model, Bytes.filled(2 * Numbers.MIB, 0xFF));
        Socket.assertFails(Reason.WRONG_CHIP, () -> socket.unnamed().write(Image.of(0x21200, Bytes.noise(9, 1))));
    }

    @Test
    void anOverrunIsSeenInASectorThatTheImageIsYetToReach() {
        NorModel model = NorModel.named("W25Q80DV").orElseThrow().with("erase+=20:64K sfdp=none");
        byte[] old = Bytes.filled(Numbers.MIB, 0xFF);
        old[0x20F80] = 0;
        old[0x21800] = 0;
        Socket socket = new Socket(folder, SimBridge.FT232H, model, old);
        Image image = Image.of(0x20F00, Bytes.filled(0x200, 0x5A));
        socket.unnamed().write(image);
        socket.assertHolds(image);
    }

    @Test
    void aSecondCopyThatACounterfeitSeemsToHoldAlreadyIsWarnedOf() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80", "wraps:256K");
        socket.unnamed().write(Image.of(0x40000, Arrays.copyOf(socket.before, 999)));
        assertThat(socket.warnings).singleElement().asString().contains("may be smaller");
    }

    private Socket leftInFourByteMode(String changes) {
        NorModel model = NorModel.named("MT25QL256")
                .orElseThrow()
                .with("size=16M id=20ba18104400 quirks+=starts-four-byte " + changes);
        return new Socket(folder, SimBridge.FT232H, model, Bytes.noise(16 * Numbers.MIB, 1));
    }

    @Test
    void aChipOf16MibThatWasLeftInFourByteModeIsReadAndWrittenRightly() {
        Socket socket = leftInFourByteMode("sfdp=basic");
        Flash flash = socket.unnamed();
        assertThat(flash.read(new Range(0x1000, 99))).isEqualTo(Arrays.copyOfRange(socket.before, 0x1000, 0x1063));
        flash.write(FIVE_BYTES);
        socket.assertHolds(FIVE_BYTES);
    }

    @Test
    void suchAChipIsRefusedIfItLacksTheFourByteOpcodes() {
        Socket.assertFails(Reason.WRONG_CHIP, leftInFourByteMode("has=01,02,b7,e9")::unnamed);
    }

    @Test
    void aUniqueIdIsTheSameInFourByteMode() {
        NorModel model = NorModel.named("S25FL256S").orElseThrow().with("quirks+=starts-four-byte");
        Socket socket = new Socket(folder, SimBridge.FT232H, model, new byte[32 * Numbers.MIB]);
        assertThat(socket.unnamed().uniqueId()).contains(HexFormat.of().formatHex(socket.part.uniqueId()));
    }
}
