package spibench.sim.bridge;

/** What can be wrong with a simulated bridge. */
public enum BridgeFault {
    /** Left in the middle of a command, with replies unread. */
    STALE,
    /** Gone at the Nth USB transfer. */
    UNPLUG,
    /** Stops answering at the Nth USB transfer, though still plugged in. */
    MUTE,
    /** A pin step takes N ns. */
    STEP,
    ABSENT,
    DENIED,
    BUSY,
    DRIVER,
    /** Jumpered as a serial port. */
    UART
}
