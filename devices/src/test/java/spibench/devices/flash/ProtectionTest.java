package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.devices.flash.ChipException.Reason;
import spibench.devices.image.Image;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

class ProtectionTest {
    private static final Image IMAGE = Image.of(0x1800, Bytes.noise(600, 1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void protectionRefusesUntilLiftedAndIsPutBack(SimBridge kind) {
        Socket socket = new Socket(folder, kind, "W25Q80", "protected");
        Flash flash = socket.unnamed();
        Socket.assertFails(Reason.PROTECTED, () -> flash.write(IMAGE));
        socket.assertHolds(Image.EMPTY);
        flash.write(IMAGE, WriteOption.UNPROTECT);
        socket.assertHolds(IMAGE);
        assertThat(socket.part.status()).isEqualTo(0x1C);
    }

    @Test
    void protectionIsPutBackAfterAFailureToo() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80", "protected", "stuck:0");
        assertThatThrownBy(() -> socket.unnamed().write(Image.of(0, Bytes.filled(9, 0xFE)), WriteOption.UNPROTECT))
                .isInstanceOf(MismatchException.class);
        assertThat(socket.part.status()).isEqualTo(0x1C);
    }

    @ParameterizedTest
    @CsvSource({"W25Q80,0x1C,true", "MX25L80,0x3C,false"})
    void protectAndUnprotectUseTheMakersBitsAndRegisters(String name, int bits, boolean readsSecondRegister) {
        Socket socket = new Socket(folder, SimBridge.FT232H, name);
        Flash flash = socket.unnamed();
        flash.setProtected(true);
        assertThat(socket.part.status()).isEqualTo(bits);
        assertThat(flash.protection().extent()).isEqualTo(Protection.Extent.ALL);
        flash.setProtected(false);
        assertThat(socket.part.status()).isZero();
        assertThat(socket.part.counters().opcodes().contains(0x35)).isEqualTo(readsSecondRegister);
    }

    @ParameterizedTest
    @CsvSource({"W25Q80,locked,WP#", "GT32L32S0140,protected,no status write"})
    void aLockThatCannotBeLiftedIsNamed(String name, String fault, String words) {
        Socket socket = new Socket(folder, SimBridge.FT232H, name, fault);
        Socket.assertFails(Reason.LOCKED, () -> socket.named().write(IMAGE, WriteOption.UNPROTECT));
        assertThatThrownBy(() -> socket.named().setProtected(false)).hasMessageContaining(words);
        socket.assertHolds(Image.EMPTY);
    }

    @Test
    void protectionThatCanBeLiftedOnlyInPartIsPutBack() {
        Socket socket = new Socket(folder, SimBridge.FT232H, "W25Q80", "protected");
        SpiBus bus = socket.bench.open().spi(Wiring.DEFAULT);
        Duration statusWrite = Duration.ofMillis(50);
        SpiBus withStuckBit = Socket.busTo(() -> {
            if (socket.part.status() == 0) {
                bus.run(new SpiBatch()
                        .pause(statusWrite)
                        .write(Bytes.hex("06"))
                        .write(Bytes.hex("01 04"))
                        .pause(statusWrite));
            }
            return bus;
        });
        Flash flash = socket.builder(withStuckBit).connect();
        Socket.assertFails(Reason.LOCKED, () -> flash.write(IMAGE, WriteOption.UNPROTECT));
        assertThat(socket.part.status()).isEqualTo(0x1C);
    }
}
