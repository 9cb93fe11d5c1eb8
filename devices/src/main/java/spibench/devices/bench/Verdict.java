package spibench.devices.bench;

/** How one step of a test ended. */
public enum Verdict {
    PASS,
    FAIL,
    /** A pattern was shown, and nobody said whether it looked right. */
    NOT_JUDGED,
    /** The step was left out. */
    SKIPPED
}
