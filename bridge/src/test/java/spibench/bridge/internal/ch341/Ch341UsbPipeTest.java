package spibench.bridge.internal.ch341;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.usb.ScriptedUsb;

class Ch341UsbPipeTest {
    private final ScriptedUsb usb = new ScriptedUsb();
    private final CommandPipe pipe = new Ch341UsbPipe(usb);

    /** After the quiet that ends the leftovers: an answer at once, a lost one, and a late one. */
    @ParameterizedTest
    @ValueSource(strings = {"1111,,ff", ",,ffff", ",,ff,ffff"})
    void isInStepWhateverBecomesOfTheFirstReply(String packets) {
        usb.answer(packets.split(","));
        pipe.reset();
        assertThat(usb.take())
                .as("nothing is cancelled after the start")
                .containsOnlyOnce("cancel")
                .startsWith("cancel");
        usb.answer("42");
        assertThat(pipe.send(new Exchange(new byte[1], 1, 1, Duration.ZERO)).await())
                .containsExactly(0x42);
    }

    @Test
    void aBridgeThatNeverAnswersIsLost() {
        assertThatThrownBy(pipe::reset).hasMessageContaining("stopped answering");
    }
}
