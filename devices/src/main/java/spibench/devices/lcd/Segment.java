package spibench.devices.lcd;

import java.util.EnumSet;
import java.util.Set;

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
    COLON,
    /** The top left corner of a digit with 13 segments. The others are top right, and so on for middle and bottom. */
    TL,
    TR,
    ML,
    MR,
    BL,
    BR;

    /** Whether it stands after the cell, and is no part of a character. */
    boolean isMark() {
        return this == DP || this == COLON;
    }

    /** For a corner, the bars that meet in it; else none. */
    Set<Segment> barsAtCorner() {
        return switch (this) {
            case TL -> EnumSet.of(A, F);
            case TR -> EnumSet.of(A, B);
            case ML -> EnumSet.of(F, G, E);
            case MR -> EnumSet.of(B, G, C);
            case BL -> EnumSet.of(E, D);
            case BR -> EnumSet.of(C, D);
            default -> Set.of();
        };
    }
}
