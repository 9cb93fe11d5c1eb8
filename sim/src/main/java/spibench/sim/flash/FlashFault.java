package spibench.sim.flash;

/** What can be wrong with a simulated chip or its socket. */
public enum FlashFault {
    /** No chip in the socket. */
    EMPTY,
    /** MISO is held low. */
    SHORTED,
    /** Contact is lost after N bytes. */
    LIFT,
    /** Rare read errors above N MHz. */
    NOISE,
    /** Bit 0 at address N stays 1. */
    STUCK,
    /** Every operation takes the longest time allowed. */
    SLOW,
    /** The first operation never ends. */
    HANG,
    ASLEEP,
    /** Block protection is on. */
    PROTECTED,
    /** Block protection is on and cannot be lifted. */
    LOCKED,
    /** The status command is not answered, as a font ROM's datasheet allows. */
    NO_STATUS,
    /** The answer to 9Fh is N. */
    JEDEC,
    /** The chip is number N from the factory, and its unique ID follows from that. 0 gives all zeros. */
    UID,
    /** A counterfeit: addresses wrap at N bytes. */
    WRAPS,
    /** Status registers 1, 2 and 3 start with the value N. */
    SR1,
    SR2,
    SR3
}
