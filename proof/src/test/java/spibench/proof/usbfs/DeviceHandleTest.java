package spibench.proof.usbfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import spibench.core.Numbers;
import spibench.proof.usbfs.Message.Kind;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** The times that a program is given. They come from its own time stamps, so nothing here waits. */
class DeviceHandleTest {
    private static final long MICRO = 1000;
    private static final long MILLI = 1000 * MICRO;

    private final Pace pace = new Pace();
    private final long start = pace.toReal(0);
    private final List<Message> answers = new ArrayList<>();
    private final DeviceHandle handle = new DeviceHandle(
            new Bench(
                            SimBridge.FT232H,
                            new NorChip(NorModel.w25q32(), ByteBuffer.allocate(4 * Numbers.MIB), Faults.NONE))
                    .usb(),
            UsbIdentity.of(SimBridge.FT232H, 0x6014, 1),
            pace,
            answers::add);

    @BeforeEach
    void enterMpsseMode() {
        send(Kind.CONTROL, 1, 0, Bytes.hex("40 0B 0002 0100 0000"));
        answers.clear();
    }

    @Test
    void aReadEndsWhenItsLastBitHasBeenClocked() {
        // 30 MHz, read 3000 bytes (800 µs), send now.
        send(Kind.BULK_OUT, 2, MILLI, Bytes.hex("8A 860000 20B70B 87"));
        submitIn(3, MILLI);

        assertThat(answerTo(3).length()).isEqualTo(3000 + 6 * 2);
        assertThat(answerTo(3).time() - start - MILLI).isBetween(924 * MICRO, 926 * MICRO);
    }

    @Test
    void aWriteEndsOnceItFitsTheFifoThoughTheEngineIsStuck() {
        send(Kind.BULK_OUT, 2, 0, Bytes.hex("20FFFF 87"));
        send(Kind.BULK_OUT, 3, 0, Bytes.filled(1024, 0x87));

        assertThat(answers).extracting(Message::urb).containsExactly(2L);
    }

    @Test
    void theLatencyTimerAnswersAnIdleRead() {
        submitIn(2, MILLI);
        assertThat(answers).extracting(Message::kind).containsExactly(Kind.ALARM);
        assertThat(answers.get(0).time() - start).isEqualTo(16 * MILLI);

        send(Kind.TICK, 0, 16 * MILLI, new byte[0]);

        assertThat(answerTo(2).length()).isEqualTo(2);
    }

    @Test
    void aCancelledReadLeavesTheReplyToTheNext() {
        submitIn(2, 0);
        submitIn(3, 0);
        send(Kind.CANCEL, 2, 0, new byte[0]);
        send(Kind.BULK_OUT, 4, 0, Bytes.hex("AA 87"));

        assertThat(answerTo(2).kind()).isEqualTo(Kind.CANCELLED);
        assertThat(answerTo(3).payload().array()).endsWith(Bytes.hex("FA AA"));
    }

    private void send(Kind kind, long urb, long time, byte[] payload) {
        handle.accept(new Message(kind, urb, start + time, payload.length, ByteBuffer.wrap(payload)));
    }

    private void submitIn(long urb, long time) {
        handle.accept(new Message(Kind.BULK_IN, urb, start + time, 4096, ByteBuffer.allocate(0)));
    }

    private Message answerTo(long urb) {
        List<Message> matching =
                answers.stream().filter(answer -> answer.urb() == urb).toList();
        assertThat(matching).hasSize(1);
        return matching.get(0);
    }
}
