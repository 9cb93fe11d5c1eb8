package spibench.station;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.Numbers;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** A simulated socket whose chips the test seats and takes out. */
final class TestSocket implements LineSocket {
    static final NorModel W25Q80 = NorModel.ordinary("W25Q80", 0xEF4014, Numbers.MIB);

    private final String label;
    private final byte[] cells;
    private final NorChip chip;
    private final List<SocketView.State> states = new CopyOnWriteArrayList<>();
    private volatile Faults bridgeFaults;
    private volatile Bench bench;
    private volatile Consumer<SocketView.State> watcher = state -> {};

    /** Holds a blank W25Q80. The faults may be the chip's or the bridge's. */
    TestSocket(String label, String... faults) {
        this(label, W25Q80, faults);
    }

    TestSocket(String label, NorModel model, String... faults) {
        this.label = label;
        this.cells = Bytes.filled(model.size(), 0xFF);
        this.bridgeFaults = Faults.of(faults);
        this.chip = new NorChip(model, ByteBuffer.wrap(cells), bridgeFaults);
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Bridge open() {
        bench = new Bench(
                label.endsWith("2") ? SimBridge.CH341A : SimBridge.FT232H, chip, bridgeFaults, Wiring.DEFAULT);
        return bench.open(label);
    }

    @Override
    public void entered(SocketView.State state) {
        states.add(state);
        watcher.accept(state);
    }

    /** Runs on the socket's thread, which waits for it. */
    void whenEntering(SocketView.State wanted, Runnable action) {
        watcher = state -> {
            if (state == wanted) {
                action.run();
            }
        };
    }

    TestSocket holding(int address, byte[] bytes) {
        System.arraycopy(bytes, 0, cells, address, bytes.length);
        return this;
    }

    byte[] contents() {
        return cells.clone();
    }

    String serial() {
        return new String(cells, TestLine.SERIAL_ADDRESS, 8, StandardCharsets.ISO_8859_1);
    }

    NorChip chip() {
        return chip;
    }

    /** The levels of the bridge's pins, a bit each. */
    int pinLevels() {
        return bench == null ? 0 : bench.board().levels();
    }

    void setBridgeFaults(String... faults) {
        bridgeFaults = Faults.of(faults);
    }

    void takeOut() {
        chip.setSeated(false);
        await(SocketView.State.EMPTY);
    }

    void seat(byte[] contents) {
        holding(0, contents);
        chip.setSeated(true);
    }

    void seatBlank() {
        seat(Bytes.filled(cells.length, 0xFF));
    }

    void await(SocketView.State state) {
        Waiting.until(label + " is " + state, () -> !states.isEmpty() && states.get(states.size() - 1) == state);
    }

    /** Its chip, with other faults, in another socket. */
    TestSocket again(String... faults) {
        return new TestSocket(label, faults).holding(0, cells);
    }
}
