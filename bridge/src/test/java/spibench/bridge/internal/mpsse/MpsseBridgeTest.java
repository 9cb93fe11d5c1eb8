package spibench.bridge.internal.mpsse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.RecordingPipe;
import spibench.bridge.internal.usb.ScriptedUsb;
import spibench.core.Frequency;
import spibench.testkit.Bytes;

/** The bytes on the USB wire, against FTDI's AN_108 and not against our own simulator. */
class MpsseBridgeTest {
    private static final BridgeId ID = new BridgeId("ft232h", "1-1", null);

    private boolean dropAByte;
    private final RecordingPipe pipe = new RecordingPipe(this::answer);

    private byte[] answer(Exchange exchange) {
        if (exchange.out()[0] == (byte) 0xAA) {
            return Bytes.hex("fa aa fa ab");
        }
        byte[] reply = new byte[exchange.replyLength()];
        return reply.length == 0
                ? reply
                : Bytes.patched(reply, reply.length - 2, Bytes.hex(dropAByte ? "ab 00" : "fa ab"));
    }

    private Bridge open(FtdiModel model) {
        return MpsseBridge.open(ID, pipe, model, Optional.empty());
    }

    private static SpiBus busOn(ScriptedUsb usb) {
        usb.answer("3260 faaafaab", "3260 faab");
        return MpsseBridge.open(ID, new FtdiUsbPipe(usb, 0), FtdiModel.FT232H, Optional.empty())
                .spi(Wiring.DEFAULT);
    }

    @Test
    void setsUpOnlyWhatTheModelHas() {
        open(FtdiModel.FT232H).spi(Wiring.DEFAULT);
        assertThat(pipe.takeHex())
                .containsExactly("aa ab 87", "8a 97 8d 85 9e 00 00", "86 01 00 80 0a 0b 82 00 00 ab 87");
        open(FtdiModel.FT4232H).spi(Wiring.DEFAULT);
        assertThat(pipe.takeHex()).containsExactly("aa ab 87", "8a 97 8d 85", "86 01 00 80 0a 0b ab 87");
    }

    @Test
    void batchesSubmittedTogetherAreOneTransferAndEachHasItsOwnReply() {
        ScriptedUsb usb = new ScriptedUsb();
        SpiBus bus = busOn(usb);
        usb.take();
        SpiBatch status = new SpiBatch().transfer(Bytes.hex("05"), 1);
        usb.answer("3260 00 faab");
        bus.run(status);
        String alone = usb.take().get(0);

        List<SpiBus.Pending> replies = bus.submitAll(List.of(status, status, status));

        assertThat(usb.take()).containsExactly(String.join(" ", alone, alone, alone));
        usb.answer("3260 03 faab");
        assertThat(replies.get(0).await()).isEqualTo(Bytes.hex("03"));
        // A host that asks late gets two replies in one packet.
        usb.answer("3260 01 faab 00 faab");
        assertThat(replies.get(1).await()).isEqualTo(Bytes.hex("01"));
        assertThat(replies.get(2).await()).isEqualTo(Bytes.hex("00"));
    }

    @Test
    void aCrowdedHostIsSparedQueuedBatches() {
        ScriptedUsb usb = new ScriptedUsb();
        SpiBus bus = busOn(usb);
        assertThat(bus.queuesBatches()).isTrue();

        usb.crowdHost();

        assertThat(bus.queuesBatches()).isFalse();
    }

    @Test
    void aBatchIsOneTransferInModeZero() {
        SpiBus bus = open(FtdiModel.FT4232H).spi(Wiring.DEFAULT);
        bus.configure(Frequency.megahertz(30), Duration.ofNanos(130));
        pipe.take();
        bus.run(new SpiBatch().transfer(Bytes.hex("9f"), 3).pause(Duration.ofNanos(25_000)));
        assertThat(pipe.takeHex())
                .containsExactly("86 00 00 80 02 0b 11 00 00 9f 20 02 00 80 0a 0b 80 0a 0b 80 0a 0b 80 0a 0b"
                        + " 8f 5c 00 8e 06 ab 87"); // 93 x 8 + 7 pulses: 750 for 25 us and a spare
    }

    @Test
    void aLongReadIsCutAtTheCountLimit() {
        SpiBus bus = open(FtdiModel.FT232H).spi(Wiring.DEFAULT);
        pipe.take();
        assertThat(bus.run(new SpiBatch().transfer(Bytes.hex("03"), 65537))).hasSize(65537);
        assertThat(pipe.takeHex().get(0)).contains("20 ff ff 20 00 00");
    }

    @Test
    void aLostByteIsNoticed() {
        SpiBus bus = open(FtdiModel.FT232H).spi(Wiring.DEFAULT);
        dropAByte = true;
        assertThatThrownBy(() -> bus.run(new SpiBatch().transfer(Bytes.hex("9f"), 3)))
                .isInstanceOf(BridgeException.class)
                .hasMessageContaining("out of step");
    }

    @Test
    void closingReleasesTheFlashButNotTheLines() {
        Bridge bridge = open(FtdiModel.FT4232H);
        bridge.spi(Wiring.DEFAULT);
        bridge.lines(List.of(new Line("pass", Line.Role.LAMP)), Wiring.parse("pass=AD7"));
        pipe.take();
        bridge.close();
        assertThat(pipe.takeHex()).containsExactly("86 01 00 80 0a 80 ab 87");
    }

    @Property(seed = "1")
    void theClockIsTheFastestThatIsNotTooFast(@ForAll @LongRange(min = 458, max = 100_000_000) long hertz) {
        int divisor = MpsseProgram.divisorFor(new Frequency(hertz));
        assertThat(30e6 / (divisor + 1)).isLessThanOrEqualTo(hertz);
        assertThat(30e6 / divisor).isGreaterThan(hertz);
    }
}
