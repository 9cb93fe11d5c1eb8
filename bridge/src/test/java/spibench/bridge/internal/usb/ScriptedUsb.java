package spibench.bridge.internal.usb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import spibench.testkit.Bytes;

/** Keeps what is sent, and answers with the packets that the test says. An empty text stands for a time-out. */
public final class ScriptedUsb implements UsbEndpoints {
    private final List<String> sent = new ArrayList<>();
    private final Deque<String> packets = new ArrayDeque<>();
    private boolean crowded;

    public void crowdHost() {
        crowded = true;
    }

    @Override
    public boolean isHostCrowded() {
        return crowded;
    }

    /** Packets to come, in hex. */
    public void answer(String... next) {
        packets.addAll(List.of(next));
    }

    /** The OUT transfers, waits and cancels since the last call. Every packet must have been read. */
    public List<String> take() {
        assertThat(packets).isEmpty();
        List<String> taken = List.copyOf(sent);
        sent.clear();
        return taken;
    }

    @Override
    public int packetSize() {
        return 512;
    }

    @Override
    public void control(int request, int value, int index) {
        sent.add("control");
    }

    @Override
    public void submitOut(byte[] data) {
        sent.add(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(data));
    }

    @Override
    public void submitIn(int length) {}

    @Override
    public byte[] awaitIn(Duration timeout) {
        String packet = packets.poll();
        return packet == null || packet.isEmpty() ? null : Bytes.hex(packet);
    }

    @Override
    public boolean awaitOut(Duration timeout) {
        sent.add("flush");
        return true;
    }

    @Override
    public void cancel() {
        sent.add("cancel");
    }

    @Override
    public void pause(Duration duration) {
        sent.add("pause " + duration.toMillis());
    }

    @Override
    public void close() {}
}
