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
     */
    boolean[] play(Waveform waveform);
}
