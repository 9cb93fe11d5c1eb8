package spibench.sim.board;

/** The wires of a part. The bridge drives the first four; the part may drive DATA and SENSE. */
public enum Signal {
    SELECT,
    CLOCK,
    DATA,
    /** A read strobe or a reset. */
    CONTROL,
    /** MISO or IRQ#. */
    SENSE
}
