package spibench.devices.chip;

/** How a chip takes its addresses. */
public enum Addressing {
    THREE_BYTE,
    /** Commands of their own, such as 13h and 12h, take four bytes. */
    FOUR_BYTE_OPCODES,
    /** The ordinary commands take four bytes between B7h and E9h. */
    FOUR_BYTE_MODE
}
