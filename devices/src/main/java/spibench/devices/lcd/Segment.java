package spibench.devices.lcd;

/**
 * A part of a character cell. {@code A} to {@code F} run clockwise from the top and {@code G} is the middle bar; 1 and
 * 2 are a bar's left and right halves. {@code H I J} are the upper diagonals and upright from the left, and
 * {@code K L M} the lower.
 */
public enum Segment {
    A,
    A1,
    A2,
    B,
    C,
    D,
    D1,
    D2,
    E,
    F,
    G,
    G1,
    G2,
    H,
    I,
    J,
    K,
    L,
    M,
    /** The point after the cell. */
    DP,
    /** The colon after the cell. */
    COLON
}
