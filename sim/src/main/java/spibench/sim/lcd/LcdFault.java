package spibench.sim.lcd;

/** What can be wrong with a simulated LCD driver or its glass. */
public enum LcdFault {
    /** The chip is an HT1622, whose timing is stricter. */
    HOLTEK,
    /** Nothing is connected, so DATA and IRQ# stay high. */
    NO_CHIP,
    /** RD# does not reach the chip. */
    NO_RD,
    /** IRQ# does not reach the bridge. */
    NO_IRQ,
    /** DATA is shorted to ground. */
    SHORTED,
    /** D0 at address N stays 0. */
    STUCK,
    /** D0 at address N stays 1. */
    STUCK_HIGH,
    /** The RAM ignores address bit N, so pairs of addresses share a nibble. */
    ALIAS,
    /** The RC oscillator runs at N per cent of 32 kHz; 0 is dead. */
    OSCILLATOR,
    /** The watchdog never runs out. */
    NO_WATCHDOG,
    /** SEG N does not reach the glass. */
    OPEN_SEG,
    /** COM N does not reach the glass. */
    OPEN_COM,
    /** SEG N is bridged to the next. */
    SHORT_SEG,
    /** COM N is bridged to the next. */
    SHORT_COM
}
