package spibench.sim.vfd;

/** What can be wrong with a simulated tube. */
public enum TubeFault {
    /** Output DN, 0 to 34, is broken: that dot is dark in every cell. 35 is AD1, and 36 is AD2. */
    OPEN,
    /** Output DN is always on. */
    STUCK,
    /** Output DN touches the next one, so that either lights both. */
    SHORT,
    /** Grid NG, counted from 1, is dead. */
    GRID,
    /** The phosphor under grid NG gives half its light. */
    WORN,
    /** No filament current, or no vacuum: nothing glows. */
    DARK
}
