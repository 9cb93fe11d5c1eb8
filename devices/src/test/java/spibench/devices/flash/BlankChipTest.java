package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** The production job: a blank chip is read once, by the verify. */
class BlankChipTest {
    private static final Image IMAGE = Image.of(0x800, Bytes.noise(200 * Numbers.KIB, 1));

    @TempDir
    Path folder;

    private Socket socket(byte[] contents, String... faults) {
        return new Socket(folder, SimBridge.FT232H, "W25Q80", contents, faults);
    }

    private static byte[] blank() {
        return Bytes.filled(Numbers.MIB, 0xFF);
    }

    @Test
    void aBlankChipIsReadOnlyOnceAndARepeatChangesNothing() {
        Socket socket = socket(blank());
        Image image = Image.of(0, Bytes.patched(IMAGE.bytes(IMAGE.span()), 0x3000, Bytes.filled(1000, 0xFF)));
        socket.unnamed().write(image);
        socket.assertHolds(image);
        assertThat(socket.part.counters().bytesRead()).isLessThan(image.size() * 11L / 10);
        assertThat(socket.unnamed().write(image).plan().isEmpty()).isTrue();
    }

    @Test
    void aSectorThatOnlyLookedBlankIsErasedAndWrittenAgain() {
        byte[] old = blank();
        for (int address : List.of(0x100, 0x5ABC, 0x6FFF, 0x32900)) {
            old[address] = 0;
        }
        Socket socket = socket(old);
        WritePlan done = socket.unnamed().write(IMAGE).plan();
        socket.assertHolds(IMAGE);
        assertThat(done.erases())
                .extracting(WritePlan.Erase::range)
                .containsExactly(new Range(0x5000, 0x1000), new Range(0x6000, 0x1000));
    }

    @Test
    void aWornCellStillFails() {
        Socket socket = socket(blank(), "stuck:0x5ABC");
        assertThatThrownBy(() -> socket.unnamed().write(Image.of(0, new byte[0x8000])))
                .isInstanceOfSatisfying(
                        MismatchException.class,
                        failure -> assertThat(failure.ranges()).containsExactly(new Range(0x5ABC, 1)));
    }

    @Test
    void aChipThatForbidsProgrammingTwiceIsReadFirst() {
        byte[] old = Bytes.filled(32 * Numbers.MIB, 0xFF);
        old[0x5ABC] = 0;
        Socket socket =
                new Socket(folder, SimBridge.FT232H, NorModel.named("S25FS256T").orElseThrow(), old);
        Image image = Image.of(0, Bytes.noise(128 * Numbers.KIB, 1));
        socket.unnamed().write(image);
        socket.assertHolds(image);
    }

    @Test
    void whatABlankCheckHasReadIsNotReadAgainUntilItIsWritten() {
        Socket socket = socket(blank());
        Flash flash = socket.unnamed();
        flash.blankCheck(flash.chip().whole());
        long read = socket.part.counters().bytesRead();
        Image padded = Image.of(0, IMAGE.bytes(flash.chip().whole()));
        flash.write(padded);
        socket.assertHolds(padded);
        assertThat(socket.part.counters().bytesRead() - read).isLessThan(IMAGE.size() * 11L / 10);
        flash.erase(flash.chip().whole());
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void aSparedRangeIsNotErasedWithItsBlock() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        Image image = Image.of(0, Bytes.noise(0xF000, 1));
        Range serial = new Range(0xF800, 8);
        assertThat(socket.unnamed().plan(image).erases())
                .anyMatch(erase -> erase.range().overlaps(serial));
        assertThat(socket.unnamed().sparing(serial).write(image).plan().erases())
                .noneMatch(erase -> erase.range().overlaps(serial));
        socket.assertHolds(image);
    }
}
