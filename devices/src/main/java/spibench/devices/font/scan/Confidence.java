package spibench.devices.font.scan;

/** How sure a scan is of a font. */
public enum Confidence {
    /** Its characters have clearly the right shapes, only one address fits, and the whole table agrees with its map. */
    HIGH,
    /** One of these three is in doubt. */
    MEDIUM,
    /** Two or all are in doubt. */
    LOW
}
