package spibench.bridge;

/** The lines of one part. */
public interface LinePort {
    /** False for an optional line that is on no pin. */
    boolean isWired(Line line);

    /**
     * Plays a waveform in as few USB transfers as the bridge allows, and returns when it has run. Lines keep their
     * last levels.
     *
     * @return the level at each sample point, in order; true is high
     * @throws BridgeException if the bridge is closed, lost or silent
     * @throws IllegalArgumentException if the waveform uses a line that is not wired
     */
    boolean[] play(Waveform waveform);

    /**
     * How many times longer than asked a hold of 100 us or more may last, apart from a rare pause on USB. No hold is
     * shorter than asked, so the two bound any time that is measured by counting holds.
     */
    default double holdStretch() {
        return 1.5;
    }

    /**
     * How many times longer than asked a hold of any length may last while a line is low, apart from a few
     * microseconds. It can be far above {@link #holdStretch} where the wiring keeps a bridge from using its clock.
     */
    default double pulseStretch() {
        return holdStretch();
    }
}
