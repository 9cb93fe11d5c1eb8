package spibench.sim.board;

import java.util.Map;

/** A simulated chip. It sees only its pins and the time, and checks them against its own copy of the datasheet. */
public interface Part {
    /** What {@link #shiftByte} returns when the byte must go edge by edge. */
    int EDGE_BY_EDGE = -1;

    /** Whether it sits on the bridge's SPI pins or on its display pins. */
    enum Socket {
        FLASH,
        DISPLAY
    }

    Socket socket();

    /** Its signals by the names that {@code --pins} uses. */
    Map<String, Signal> lineNames();

    /** A wire has changed. The wires hold its new level, but still the times of its earlier edges. */
    void edge(Signal signal, Wires wires);

    /** Whether the part pulls DATA or SENSE low at this moment. */
    boolean pullsLow(Signal signal, Wires wires);

    /**
     * A short cut for sixteen clock edges in SPI mode 0, which must leave the part as the edges would.
     *
     * @return the byte on SENSE, or {@link #EDGE_BY_EDGE}
     */
    default int shiftByte(int mosi, long halfPeriod, Wires wires) {
        return EDGE_BY_EDGE;
    }

    /** Puts down what it keeps from one command to the next, as a part that stays powered does. */
    void save(PartState state);

    void restore(PartState state);
}
