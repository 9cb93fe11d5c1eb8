package spibench.devices.font.scan;

/** How sure a scan is of a font. */
public enum Confidence {
    /** Its characters have clearly the right shapes, and only one address fits. */
    HIGH,
    /** Either the shapes are unusual, or the address could be off by rows or columns that are blank in all glyphs. */
    MEDIUM,
    /** Both. */
    LOW
}
