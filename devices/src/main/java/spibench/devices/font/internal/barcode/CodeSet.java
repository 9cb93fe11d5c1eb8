package spibench.devices.font.internal.barcode;

/** The three alphabets of Code 128. */
public enum CodeSet {
    /** Capitals, digits, punctuation and control characters. */
    A,
    /** Printable ASCII. */
    B,
    /** Pairs of digits, at half the width. */
    C
}
