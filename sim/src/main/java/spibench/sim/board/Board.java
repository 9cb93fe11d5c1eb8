package spibench.sim.board;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Joins a bridge's pins to a part's wires, and keeps the virtual time. */
public final class Board {
    /** Wires that change together reach the part in the order that exposes a set-up or hold time of zero. */
    private static final List<Signal> AFTER_SELECT = List.of(Signal.DATA, Signal.CLOCK, Signal.CONTROL, Signal.SELECT);

    private final Part part;
    private final Map<Signal, Integer> masks = new EnumMap<>(Signal.class);
    private final Wires wires = new Wires();
    private int levels;
    private int outputs;

    /** {@code pins} gives the bridge's bit for each signal that is wired. */
    public Board(Part part, Map<Signal, Integer> pins) {
        this.part = part;
        pins.forEach((signal, pin) -> masks.put(signal, 1 << pin));
    }

    public Wires wires() {
        return wires;
    }

    public List<Violation> violations() {
        return wires.violations();
    }

    public long now() {
        return wires.now();
    }

    public void advance(long picos) {
        wires.advance(picos);
    }

    public void advanceTo(long time) {
        wires.advance(Math.max(0, time - now()));
    }

    public int levels() {
        return levels;
    }

    public int outputs() {
        return outputs;
    }

    /** Sets all the bridge's pins at once. */
    public void drive(int newLevels, int newOutputs) {
        levels = newLevels;
        outputs = newOutputs;
        for (Signal signal : AFTER_SELECT) {
            wires.setDriven(signal, (outputs & maskOf(signal)) != 0);
        }
        if (!carriesHigh(Signal.SELECT) || !wires.isDriven(Signal.SELECT)) {
            update(Signal.SELECT);
        }
        for (Signal signal : AFTER_SELECT) {
            update(signal);
        }
        if (part.socket() == Part.Socket.FLASH
                && (outputs & maskOf(Signal.SENSE)) != 0
                && !wires.isHigh(Signal.SELECT)) {
            wires.violation("bus contention", "MISO is an output of the bridge");
        }
    }

    public void setPin(int pin, boolean high) {
        drive(high ? levels | 1 << pin : levels & ~(1 << pin), outputs);
    }

    /** The level of every pin, as the bridge reads it. */
    public int sample() {
        int pulledLow = (part.pullsLow(Signal.DATA, wires) ? maskOf(Signal.DATA) : 0)
                | (part.pullsLow(Signal.SENSE, wires) ? maskOf(Signal.SENSE) : 0);
        return (levels & outputs) | (~outputs & ~pulledLow);
    }

    /** Whether pulses on this pin would mean something to the part just now. */
    public boolean listensTo(int pin) {
        return masks.containsValue(outputs & 1 << pin)
                && (part.socket() == Part.Socket.DISPLAY || !wires.isHigh(Signal.SELECT));
    }

    /** Shifts one byte in mode 0, MSB first, on an SPI engine's pins, and returns the byte that came back. */
    public int shiftByte(SpiPins spi, int out, long halfPeriod) {
        boolean ordinary = maskOf(Signal.CLOCK) == 1 << spi.clock()
                && wires.isDriven(Signal.CLOCK)
                && wires.isDriven(Signal.DATA)
                && !wires.isHigh(Signal.CLOCK);
        int in = ordinary ? part.shiftByte(out, halfPeriod, wires) : Part.EDGE_BY_EDGE;
        if (in == Part.EDGE_BY_EDGE) {
            return shiftByEdges(spi, out, halfPeriod);
        }
        wires.advance(15 * halfPeriod);
        wires.noteEdge(Signal.CLOCK, true);
        wires.advance(halfPeriod);
        wires.noteEdge(Signal.CLOCK, false);
        levels = (levels & ~(1 << spi.mosi())) | (out & 1) << spi.mosi();
        wires.setLevel(Signal.DATA, (out & 1) != 0);
        return in;
    }

    /** As {@link #shiftByte}, without the part's short cut. */
    public int shiftByEdges(SpiPins spi, int out, long halfPeriod) {
        int in = 0;
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            setPin(spi.mosi(), (out >> bit & 1) != 0);
            advance(halfPeriod);
            in = in << 1 | (sample() >> spi.miso() & 1);
            setPin(spi.clock(), true);
            advance(halfPeriod);
            setPin(spi.clock(), false);
        }
        return in;
    }

    private void update(Signal signal) {
        boolean high = carriesHigh(signal);
        if (high != wires.isHigh(signal)) {
            wires.setLevel(signal, high);
            part.edge(signal, wires);
            wires.noteEdge(signal, high);
        }
    }

    private boolean carriesHigh(Signal signal) {
        return (outputs & ~levels & maskOf(signal)) == 0;
    }

    private int maskOf(Signal signal) {
        return masks.getOrDefault(signal, 0);
    }
}
