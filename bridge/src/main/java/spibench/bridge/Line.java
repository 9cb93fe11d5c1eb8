package spibench.bridge;

/**
 * A wire between a bridge and a part.
 *
 * @param name what a {@link Wiring} calls it, such as {@code wr}
 * @param role decides its default pin and its idle level
 */
public record Line(String name, Role role) {
    /** What a line is for. The first four idle driven high. */
    public enum Role {
        SELECT,
        CLOCK,
        /** May be released and sampled. */
        DATA,
        /** A read strobe or a reset; the user may leave it unwired. */
        CONTROL,
        /** An input; the user may leave it unwired. */
        SENSE,
        /** An output that idles low and has no default pin. */
        LAMP;

        public boolean optional() {
            return this == CONTROL || this == SENSE || this == LAMP;
        }
    }
}
