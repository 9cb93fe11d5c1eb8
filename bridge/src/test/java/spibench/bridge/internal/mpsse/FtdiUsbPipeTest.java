package spibench.bridge.internal.mpsse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.pipe.Exchange;
import spibench.bridge.internal.pipe.Reply;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.testkit.Bytes;

class FtdiUsbPipeTest {
    private final List<String> requests = new ArrayList<>();
    private final Deque<byte[]> transfers = new ArrayDeque<>();

    /** A port with tiny packets, whose IN transfers the test scripts. */
    private final UsbEndpoints usb = new UsbEndpoints() {
        @Override
        public int packetSize() {
            return 8;
        }

        @Override
        public void control(int request, int value, int index) {
            requests.add("%02x:%04x:%d".formatted(request, value, index));
        }

        @Override
        public void submitOut(byte[] data) {}

        @Override
        public void submitIn(int length) {
            assertThat(length % packetSize()).isZero();
        }

        @Override
        public byte[] awaitIn(Duration timeout) {
            return transfers.poll();
        }

        @Override
        public boolean awaitOut(Duration timeout) {
            return true;
        }

        @Override
        public void cancel() {}

        @Override
        public void pause(Duration duration) {}

        @Override
        public void close() {}
    };

    private static Exchange expecting(int bytes) {
        return new Exchange(new byte[1], bytes, 0, Duration.ZERO);
    }

    @Test
    void resetLeavesMpsseAndPurgesBothWaysOnItsOwnPort() {
        new FtdiUsbPipe(usb, 1).reset();
        assertThat(requests).containsSubsequence("00:0000:2", "0b:0000:2", "00:0001:2", "00:0002:2", "0b:0200:2");
    }

    @Test
    void statusBytesAreRemovedFromEveryPacket() {
        CommandPipe pipe = new FtdiUsbPipe(usb, 0);
        Reply first = pipe.send(expecting(5));
        Reply second = pipe.send(expecting(4));
        transfers.addAll(List.of(Bytes.hex("3260"), Bytes.hex("3260 010203040532 3260 6008"), Bytes.hex("3260 09")));
        assertThat(second.await()).isEqualTo(Bytes.hex("32600809"));
        assertThat(first.await()).isEqualTo(Bytes.hex("0102030405"));
    }

    @Test
    void silenceAndSurplusAreBothErrors() {
        Reply reply = new FtdiUsbPipe(usb, 0).send(expecting(1));
        assertThatThrownBy(reply::await).hasMessageContaining("stopped answering");
        transfers.add(Bytes.hex("3260 0102"));
        assertThatThrownBy(reply::await).hasMessageContaining("out of step");
    }
}
