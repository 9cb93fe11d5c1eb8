package spibench.core;

import java.util.Collection;
import java.util.stream.Collectors;

/** Characters in messages. */
public final class Characters {
    private static final int MOST_NAMED = 12;

    private Characters() {}

    /** Whether the character's glyph may have no ink. */
    public static boolean isInvisible(int codePoint) {
        return Character.isSpaceChar(codePoint)
                || Character.isISOControl(codePoint)
                || Character.getType(codePoint) == Character.FORMAT;
    }

    /** Whether the character's glyph may fill its cell, and so look like erased flash. */
    public static boolean isSolid(int codePoint) {
        return "█■▇▉".indexOf(codePoint) >= 0;
    }

    /** As {@code U+570B}. */
    public static String code(int codePoint) {
        return "U+%04X".formatted(codePoint);
    }

    /** As {@code 國 (U+570B)}, which names it even on a console that cannot show it. */
    public static String describe(int codePoint) {
        return isInvisible(codePoint) ? code(codePoint) : Character.toString(codePoint) + " (" + code(codePoint) + ")";
    }

    /** The first few of these characters, and a count of the rest. */
    public static Message describe(Collection<Integer> codePoints) {
        return describe(codePoints, MOST_NAMED);
    }

    /** The first {@code most} of these characters, and a count of the rest. */
    public static Message describe(Collection<Integer> codePoints, int most) {
        String named = codePoints.stream().limit(most).map(Characters::describe).collect(Collectors.joining(", "));
        return codePoints.size() > most
                ? Message.of("{characters} and {count} more", named, codePoints.size() - most)
                : Message.verbatim(named);
    }
}
