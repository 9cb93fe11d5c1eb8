package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Bridge;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

class PreparedWriteTest {
    private static final Image PATCH = Image.of(0x1800, Bytes.noise(600, 1));

    @TempDir
    Path folder;

    @Test
    void aPreparedWriteOutlastsItsBridgeAndReadsLittleAgain() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        Image image = Image.of(0, Bytes.noise(512 * Numbers.KIB, 1));
        PreparedWrite write;
        try (Bridge bridge = socket.bench.open()) {
            write = Flash.on(bridge.spi(Wiring.DEFAULT)).connect().prepare(image);
        }
        socket.assertHolds(Image.EMPTY);
        long read = socket.part.counters().bytesRead();
        assertThat(socket.unnamed().commit(write).plan()).isEqualTo(write.plan());
        socket.assertHolds(image);
        assertThat(socket.part.counters().bytesRead() - read).isLessThan(image.size() + 64L * Numbers.KIB);
    }

    @ParameterizedTest
    @CsvSource({"a neighbour,0x1000", "a byte that it replaces,0x1800", "a byte that it skips,0x5ABCD"})
    void aChipThatHasChangedIsNotWritten(String what, int address) {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80");
        Image same = Image.of(0, socket.before).within(new Range(0x10000, 0x80000));
        PreparedWrite write = socket.unnamed().prepare(Image.union(List.of(PATCH, same)));
        socket.cells[address] ^= 1;
        socket.before[address] ^= 1;
        Socket.assertFails(Reason.PLAN_CHANGED, () -> socket.unnamed().commit(write));
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void anotherModelWithTheSameContentsIsNotWritten() {
        PreparedWrite write =
                new Socket(folder, SimBridge.FT232H, "W25Q80").unnamed().prepare(PATCH);
        Socket other = new Socket(folder, SimBridge.FT232H, "GD25Q80");
        Socket.assertFails(Reason.PLAN_CHANGED, () -> other.unnamed().commit(write));
    }

    @Test
    void itSaysWhatPermissionIsMissing() {
        Flash flash = new Socket(folder, SimBridge.FT232H, "W25Q80", "protected").unnamed();
        assertThat(flash.prepare(PATCH).needsUnprotect()).isTrue();
        assertThat(flash.prepare(PATCH, WriteOption.UNPROTECT).needsUnprotect()).isFalse();
    }

    @Test
    void aMonitorThatThrowsAtAnyMomentLeavesTheChipWholeAndProtected() {
        RuntimeException own = new IllegalStateException("the caller's");
        for (int moment = 1; ; moment++) {
            Socket socket = new Socket(folder, SimBridge.FT232H, "W25X10", "protected");
            int status = socket.part.status();
            AtomicInteger left = new AtomicInteger(moment);
            Monitor throwing = new Monitor() {
                @Override
                public void progress(Phase phase, long done, long total) {
                    if (left.decrementAndGet() <= 0) {
                        throw own;
                    }
                }
            };
            try {
                socket.builder().monitor(throwing).connect().write(PATCH, WriteOption.UNPROTECT);
                assertThat(moment).isGreaterThan(16);
                return;
            } catch (IllegalStateException thrown) {
                assertThat(thrown).isSameAs(own);
            }
            socket.assertHolds(Arrays.equals(socket.cells, socket.before) ? Image.EMPTY : PATCH);
            assertThat(socket.part.status()).isEqualTo(status);
            assertThat(socket.recoveryFiles()).isEmpty();
        }
    }

    @Test
    void whatWasProvedOfOneChipDoesNotHoldForALookAlikeOnTheSameConnection() {
        byte[] old = Bytes.patched(Bytes.filled(Numbers.MIB, 0xFF), 0, Bytes.noise(64, 1));
        Socket genuine = new Socket(folder, SimBridge.FT232H, "W25Q80", old);
        Socket counterfeit = new Socket(folder, SimBridge.FT232H, "W25Q80", old, "wraps:256K");
        SpiBus other = counterfeit.bench.open().spi(Wiring.DEFAULT);
        counterfeit.builder(other).connect();
        AtomicReference<SpiBus> seated =
                new AtomicReference<>(genuine.bench.open().spi(Wiring.DEFAULT));
        Flash flash = genuine.builder(Socket.busTo(seated::get)).connect();
        PreparedWrite write = flash.prepare(PATCH.moved(0x80000));
        seated.set(other);
        Socket.assertFails(Reason.ADDRESS_WRAPS, () -> flash.commit(write));
        counterfeit.assertHolds(Image.EMPTY);
    }
}
