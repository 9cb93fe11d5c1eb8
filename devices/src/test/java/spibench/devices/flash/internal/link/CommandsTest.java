package spibench.devices.flash.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.BusyTime;
import spibench.devices.chip.Eraser;
import spibench.testkit.Bytes;

class CommandsTest {
    @Test
    void anAddressIsNeverCutToFit() {
        Eraser odd = new Eraser(0xD7, 4096, new BusyTime(Duration.ZERO, Duration.ZERO));
        for (Addressing addressing : List.of(Addressing.THREE_BYTE, Addressing.FOUR_BYTE_OPCODES)) {
            assertThatThrownBy(() -> new Commands(addressing).erase(odd, 0x1000000))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(new Commands(Addressing.FOUR_BYTE_MODE).erase(odd, 0x1000000))
                .isEqualTo(Bytes.hex("d7 01000000"));
    }
}
