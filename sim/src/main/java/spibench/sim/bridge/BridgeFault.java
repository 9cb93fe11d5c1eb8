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
    /** The first packet from the bridge is lost, as it may be on macOS. */
    LOST_REPLY,
    /** A CH341A's wait unit takes N ns. */
    WAIT,
    /** The CH347 is a CH347T that reports version N, or none for 0. Without this it is a CH347F. */
    FIRMWARE,
    ABSENT,
    DENIED,
    BUSY,
    DRIVER,
    /** Jumpered as a serial port: a CH341A, or a CH347T in mode 0. */
    UART
}
