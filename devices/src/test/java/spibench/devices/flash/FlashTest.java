package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.SpiBatch;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

/** Every operation, on both simulated bridges, without a violation. */
class FlashTest {
    private static final int BLOCK = 64 * Numbers.KIB;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void writeVerifyEraseAndBlankCheck(SimBridge kind) {
        Socket socket = new Socket(folder, kind, "GT32L32S0140");
        Flash flash = socket.named();
        Image image = Image.of(0x1F85, Bytes.noise(150_000, 1));
        flash.write(image);
        socket.assertHolds(image);
        flash.verify(image);
        assertThat(flash.write(image).plan().isEmpty()).isTrue();
        assertThatThrownBy(() -> flash.blankCheck(image.span()))
                .isInstanceOfSatisfying(
                        MismatchException.class,
                        failure -> assertThat(failure.address()).isEqualTo(0x1F85));
        flash.erase(image.span());
        flash.blankCheck(image.span());
        socket.assertHolds(flash.blankImage(image.span()));
        assertThat(socket.part.counters().opcodes()).isSubsetOf(0x02, 0x03, 0x05, 0x06, 0x0B, 0x20, 0x9F, 0xD8);
        assertThat(socket.recoveryFiles()).isEmpty();
    }

    @Property(seed = "1", tries = 40)
    void anyWriteLeavesExactlyTheImage(
            @ForAll SimBridge kind,
            @ForAll @IntRange(max = 100_000) int address,
            @ForAll @IntRange(min = 1, max = 150_000) int length,
            @ForAll @IntRange(max = 150_000) int unchanged)
            throws IOException {
        Path recovery = Files.createTempDirectory("recovery");
        Socket socket = new Socket(recovery, kind, "W25Q80");
        Image image = Image.of(
                address,
                Bytes.patched(
                        Bytes.noise(length, address),
                        0,
                        Arrays.copyOfRange(socket.before, address, address + unchanged % length)));
        socket.unnamed().write(image);
        socket.assertHolds(image);
        Files.delete(recovery);
    }

    @Test
    void aRewriteReadsLittleBeforeItsBlockErases() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        socket.unnamed().write(Image.of(0, Bytes.noise(8 * BLOCK, 1)));
        assertThat(socket.part.counters().erasesBySize()).isEqualTo(Map.of(BLOCK, 8));
        assertThat(socket.part.counters().bytesRead()).isBetween(8L * BLOCK, 8L * BLOCK + BLOCK / 3);
    }

    @Test
    void clearingBitsNeedsNoEraseAndOneChangeCostsOneSector() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        Flash flash = socket.unnamed();
        flash.write(Image.of(0, Bytes.patched(socket.before, 70_000, new byte[5])));
        assertThat(socket.part.counters().erasesBySize()).isEmpty();
        assertThat(socket.part.counters().pagePrograms()).isEqualTo(1);
        flash.write(Image.of(0, socket.before));
        assertThat(socket.part.counters().erasesBySize()).isEqualTo(Map.of(4096, 1));
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void chipEraseIsUsedWhereItIsCheapest() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GD25Q80");
        socket.unnamed().erase(socket.chip.whole());
        assertThat(socket.part.counters().erasesBySize()).isEqualTo(Map.of(Numbers.MIB, 1));
        socket.assertHolds(Image.filled(socket.chip.whole(), (byte) 0xFF));
    }

    @Test
    void aPlanChangesNothing() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        WritePlan plan = socket.unnamed().plan(Image.of(0x1800, Bytes.noise(600, 1)));
        assertThat(plan.restored()).containsExactly(Range.between(0x1000, 0x1800), Range.between(0x1A58, 0x2000));
        assertThat(socket.part.counters().opcodes()).doesNotContain(0x06);
    }

    @ParameterizedTest
    @EnumSource
    void theSlowestLegalChipIsWaitedFor(SimBridge kind) {
        Socket socket = new Socket(folder, kind, "W25Q80", "slow");
        Image image = Image.of(BLOCK - 100, Bytes.noise(BLOCK + 200, 1));
        socket.unnamed().write(image);
        socket.assertHolds(image);
    }

    @ParameterizedTest
    @CsvSource({"asleep,670", "slow,3000"})
    void waitsAdaptToTheChipSoThatAPageCostsLittleMoreThanItsOwnTime(String fault, int busyMicros) {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80", Bytes.filled(Numbers.MIB, 0xFF), fault);
        socket.unnamed().write(Image.of(0, Bytes.noise(1000 * 256, 1)));
        // In virtual time. Beside the chip's own time, a page is sent and read back (140 us) and takes one round trip
        // (200 us).
        assertThat(socket.bench.elapsed().toMillis()).isLessThan((busyMicros + 340) * 106L / 100);
        assertThat(socket.bench.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aChipSleepsAndTheNextConnectionWakesIt(SimBridge kind) {
        Socket socket = new Socket(folder, kind, "GT31L24M3W40");
        socket.named().sleep();
        assertThat(socket.part.isAsleep()).isTrue();
        assertThat(socket.unnamed().chip().name()).isEqualTo("GT31L24M3W40");
        assertThat(socket.part.isAsleep()).isFalse();
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void aChipWithoutPowerDownIsNotSentOne() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GT32L32S0140");
        assertThatThrownBy(socket.named()::sleep).isInstanceOf(InputException.class);
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void aFontRomThatHasNoStatusCommandIsWrittenWithFullWaits() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GT31L24M3W40", "no-status", "slow");
        Image image = Image.of(0x180010, Bytes.noise(600, 1));
        socket.named().write(image);
        socket.assertHolds(image);
        assertThat(socket.warnings).singleElement().asString().contains("longest time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"W25Q80", "W25Q256"})
    void anUnknownIdIsDescribedBySfdp(String size) {
        Socket socket = new Socket(folder, SimBridge.FT232H, size, "jedec:0x7A4014");
        Flash flash = socket.unnamed();
        Image image = Image.of(socket.chip.size() - 700, Bytes.noise(600, 1));
        flash.write(image);
        assertThat(flash.identity().basis()).isEqualTo(Identity.Basis.SFDP);
        assertThat(flash.chip().size()).isEqualTo(socket.chip.size());
        socket.assertHolds(image);
    }

    @Test
    void aLargeChipIsLeftInThreeByteMode() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q256");
        try (Flash flash = socket.named()) {
            flash.read(new Range(0, 16));
        }
        byte[] first = socket.bench.open().spi(Wiring.DEFAULT).run(new SpiBatch().transfer(Bytes.hex("03 000000"), 16));
        assertThat(first).isEqualTo(Arrays.copyOf(socket.before, 16));
    }

    @Test
    void aChipThatCannotBeIdentifiedIsReadWithASizeButNotWritten() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GT20L16S1Y", Bytes.noise(256 * Numbers.KIB, 1));
        Socket.assertFails(Reason.UNKNOWN_CHIP, socket::unnamed);
        Flash flash = socket.builder().size(socket.chip.size()).connect();
        assertThat(flash.read(flash.chip().whole())).isEqualTo(socket.before);
        Socket.assertFails(Reason.READ_ONLY, () -> flash.erase(new Range(0, 1)));
    }

    @Test
    void theWrongChipIsRefused() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        Socket.assertFails(
                Reason.WRONG_CHIP,
                () -> socket.builder()
                        .chip(ChipCatalog.standard().named("w25q32"))
                        .connect());
        Socket.assertFails(
                Reason.WRONG_CHIP,
                () -> socket.builder()
                        .chip(ChipCatalog.standard().named("gt32l32s0140"))
                        .connect());
        Socket.assertFails(
                Reason.WRONG_CHIP,
                () -> socket.builder().size(4 * Numbers.MIB).connect().erase(new Range(Numbers.MIB, 1)));
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void theClockStaysWithinTheChipsLimit() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "GT30L32S4W");
        assertThat(socket.builder().clock(Frequency.megahertz(30)).connect().clock())
                .isEqualTo(Frequency.megahertz(15));
        assertThat(socket.warnings).singleElement().asString().contains("above");
    }
}
