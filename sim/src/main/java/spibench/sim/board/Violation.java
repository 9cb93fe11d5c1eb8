package spibench.sim.board;

/** A rule of a datasheet that was broken, with the first instance and how often. */
public record Violation(String rule, String first, long count) {
    @Override
    public String toString() {
        return rule + ": " + first + (count > 1 ? " (" + count + " times)" : "");
    }
}
