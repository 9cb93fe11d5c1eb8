package spibench.bridge.internal.pins;

/**
 * One figure of a {@link TimingMeter}, in nanoseconds, which need fractions here.
 *
 * @param spread how far the best two runs were apart
 * @param least the shortest that the display drivers count on; for a wait, what was asked for
 * @param most the longest that they count on
 */
public record Timing(Kind kind, double measured, double spread, double least, double most) {
    /** The error of the method itself, where the runs agree. */
    private static final double TOLERANCE = 0.05;

    /** What was timed. */
    public enum Kind {
        PIN_STEP,
        WAIT,
        ROUND_TRIP
    }

    /** How it compares with what the display drivers count on. */
    public enum Verdict {
        HOLDS,
        TOO_SHORT,
        TOO_LONG,
        /** The runs differ too much to tell. */
        UNSURE
    }

    public Verdict verdict() {
        double shortest = least > 0 ? least * (1 - TOLERANCE) : Double.NEGATIVE_INFINITY;
        double longest = most * (1 + TOLERANCE);
        if (measured + spread < shortest) {
            return Verdict.TOO_SHORT;
        }
        if (measured - spread > longest) {
            return Verdict.TOO_LONG;
        }
        return measured - spread >= shortest && measured + spread <= longest ? Verdict.HOLDS : Verdict.UNSURE;
    }
}
