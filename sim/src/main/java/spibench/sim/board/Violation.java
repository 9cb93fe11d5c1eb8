package spibench.sim.board;

import java.util.Optional;

/**
 * A rule of a datasheet that was broken, with the first instance and how often.
 *
 * @param time when it was first broken, in picoseconds
 * @param timing the first instance's figures, if the rule limits a time
 */
public record Violation(String rule, String first, long count, long time, Optional<Timing> timing) {
    /** A time, and the minimum or maximum that it broke, in picoseconds. */
    public record Timing(long measured, long limit) {}

    @Override
    public String toString() {
        return rule + ": " + first + (count > 1 ? " (" + count + " times)" : "");
    }
}
