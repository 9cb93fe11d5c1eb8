package spibench.bridge.internal.ch341;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.RecordingPipe;
import spibench.testkit.Bytes;

/** The packets on the USB wire, against WCH's header and not against our own simulator. */
class Ch341BridgeTest {
    private final RecordingPipe pipe = new RecordingPipe(exchange -> Bytes.filled(exchange.replyLength(), 0x03));

    private SpiBus open() {
        SpiBus bus = Ch341Bridge.open(new BridgeId("ch341a", "1-1", null), pipe).spi(Wiring.DEFAULT);
        assertThat(pipe.takeHex()).first().isEqualTo("aa 61 00");
        return bus;
    }

    @Test
    void bitsAreReversedBothWaysAndChipSelectRisesInTheNextTransfer() {
        byte[] reply = open().run(new SpiBatch().transfer(Bytes.hex("9f"), 3));
        List<String> sent = pipe.takeHex();
        assertThat(sent).hasSize(2);
        assertThat(sent.get(0)).startsWith("ab b6 7f 20 00").endsWith("00 a8 f9 ff ff ff");
        assertThat(sent.get(1)).startsWith("ab b7 c1 00 20");
        assertThat(reply).isEqualTo(Bytes.hex("c0c0c0"));
    }

    /** The chip stands still after a packet with a reply, which must not stretch a later pulse. */
    @Test
    void aPacketWithSamplesEndsAtItsLastSample() {
        Line clock = new Line("wr", Line.Role.CLOCK);
        Line sense = new Line("irq", Line.Role.SENSE);
        LinePort port = Ch341Bridge.open(new BridgeId("ch341a", "1-1", null), pipe)
                .lines(List.of(clock, sense), Wiring.DEFAULT);
        pipe.take();
        Waveform waveform = new Waveform().sample(sense);
        for (int edge = 0; edge < 16; edge++) {
            waveform.drive(clock, edge % 2 == 1).hold(Duration.ofNanos(3340));
        }
        assertThat(port.play(waveform)).hasSize(1);
        assertThat(pipe.takeHex().get(0)).startsWith("ab 88 48 00 20" + " 00".repeat(27) + " ab 80 c5 88 c5");
    }

    @Property(seed = "1")
    void everyTransferKeepsThePacketRules(
            @ForAll @IntRange(min = 1, max = 300) int written,
            @ForAll @IntRange(max = 9000) int read,
            @ForAll @IntRange(max = 400_000) int waitMicros) {
        SpiBatch batch = new SpiBatch().transfer(new byte[written], read).pause(Duration.ofNanos(waitMicros * 1000L));
        assertThat(open().run(batch)).hasSize(read);
        int shifted = 0;
        int waited = 0;
        for (Exchange exchange : pipe.take()) {
            assertThat(exchange.out().length).isBetween(1, 4096);
            int replies = 0;
            for (int at = 0; at < exchange.out().length; at += 32) {
                byte[] packet = Arrays.copyOfRange(exchange.out(), at, Math.min(at + 32, exchange.out().length));
                if (packet[0] == (byte) 0xA8) {
                    shifted += packet.length - 1;
                    replies++;
                } else {
                    assertThat(packet).hasSize(32).startsWith(0xAB).contains(0x20);
                    int[] steps = IntStream.range(1, 32)
                            .map(i -> packet[i] & 0xFF)
                            .takeWhile(step -> step != 0x20)
                            .toArray();
                    waited += IntStream.of(steps)
                            .filter(step -> step >= 0xC0)
                            .map(step -> step & 0x1F)
                            .sum();
                    replies += IntStream.of(steps).anyMatch(step -> step == 0) ? 1 : 0;
                }
            }
            assertThat(exchange.replyPackets()).isEqualTo(replies);
        }
        assertThat(shifted).isEqualTo(written + read);
        assertThat(waited * 4L)
                .as("a quarter more than asked, in counts of five bits")
                .isGreaterThanOrEqualTo(waitMicros * 5L);
    }
}
