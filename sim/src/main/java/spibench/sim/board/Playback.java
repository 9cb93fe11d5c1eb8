package spibench.sim.board;

import java.util.List;

/** Drives a part with recorded edges in place of a bridge. A recording does not tell who drove a wire. */
public final class Playback {
    /** A time for a first edge that the recording lacks, so early that no minimum time is missed. */
    public static final long BEFORE_THE_START = -Picos.SECOND;

    private final Part part;
    private final Wires wires;

    /** A time that is wrong by less than {@code samplePeriod} picoseconds may be right, and is no violation. */
    public Playback(Part part, long samplePeriod) {
        this.part = part;
        this.wires = new Wires(samplePeriod);
    }

    /** Sets the level that a wire had before the recording began. The part sees no edge. */
    public void preset(Signal signal, boolean high) {
        wires.setLevel(signal, high);
    }

    /** Changes a wire. {@code time} is in picoseconds since the recording began, and never goes back. */
    public void edge(long time, Signal signal, boolean high) {
        wires.advance(time - wires.now());
        wires.setLevel(signal, high);
        part.edge(signal, wires);
        wires.noteEdge(signal, high);
    }

    /** The level that the part would give this wire just now. */
    public boolean answer(Signal signal) {
        return !part.pullsLow(signal, wires);
    }

    public List<Violation> violations() {
        return wires.violations();
    }
}
