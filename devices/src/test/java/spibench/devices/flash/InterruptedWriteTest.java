package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.BridgeException;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

/** Whenever a write is cut, every byte outside the image is still on the chip or in the recovery file that the failure names. */
class InterruptedWriteTest {
    private static final String CHIP = "W25X10";
    private static final Image IMAGE = Image.of(0x1800, Bytes.noise(600, 1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"FT232H,unplug,1", "CH341A,unplug,1", "FT232H,lift,173"})
    void cutAtEveryStep(SimBridge kind, String fault, int step) {
        byte[] contents = Socket.contents(CHIP);
        int recoveries = 0;
        for (int cut = 1; ; cut += step) {
            Socket socket = new Socket(folder, kind, CHIP, contents, fault + ":" + cut);
            try {
                socket.named().write(IMAGE);
                socket.assertHolds(IMAGE);
                break;
            } catch (UnfinishedWriteException failure) {
                assertThat(socket.recoveryFiles()).containsExactly(failure.recoveryFile());
                assertNeighbours(
                        socket,
                        ImageFile.read(failure.recoveryFile(), Optional.empty(), OptionalLong.empty())
                                .placeOn(socket.chip));
                new RecoveryStore(folder).settle(failure.recoveryFile(), socket.chip);
                recoveries++;
            } catch (BridgeException | ChipException failure) {
                assertNeighbours(socket, Image.EMPTY);
            }
            assertThat(socket.recoveryFiles()).isEmpty();
            assertThat(socket.bench.violations()).isEmpty();
        }
        assertThat(recoveries).isGreaterThan(16);
    }

    @Test
    void ctrlCAtAnyMomentLeavesEverySectorOldOrNew() {
        Image image = Image.of(0x0800, Bytes.noise(0x10000, 1));
        int interrupted = 0;
        for (int moment = 1; ; moment += 7) {
            Socket socket = new Socket(folder, SimBridge.FT232H, CHIP);
            AtomicInteger left = new AtomicInteger(moment);
            socket.interrupt = () -> left.decrementAndGet() <= 0;
            try {
                socket.named().write(image);
                break;
            } catch (ChipException failure) {
                assertThat(failure.kind()).isEqualTo(SpibenchException.Kind.CANCELLED);
                int reached =
                        Arrays.mismatch(socket.cells, Bytes.patched(socket.before, 0x0800, image.bytes(image.span())));
                socket.assertHolds(reached < 0 ? image : image.within(new Range(0, reached / 4096 * 4096)));
                assertThat(socket.recoveryFiles()).isEmpty();
                interrupted++;
            }
        }
        assertThat(interrupted).isGreaterThan(16);
    }

    private static void assertNeighbours(Socket socket, Image saved) {
        byte[] restored = socket.cells.clone();
        saved.copyOnto(0, restored);
        IMAGE.copyOnto(0, restored);
        assertThat(Arrays.mismatch(restored, Bytes.patched(socket.before, 0x1800, IMAGE.bytes(IMAGE.span()))))
                .isEqualTo(-1);
    }
}
