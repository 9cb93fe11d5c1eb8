package spibench.devices.font;

/** The ways in which firmware gets from a character to the GB code that orders a Chinese font. */
public enum Lookup {
    /** Through the chip's Unicode table, and as {@link #GB} if it has none or the table lacks the character. */
    UNICODE,
    /** By the character's GB18030 code, with no table. */
    GB,
    /** By the character's BIG5 code, through the chip's BIG5 table. */
    BIG5
}
