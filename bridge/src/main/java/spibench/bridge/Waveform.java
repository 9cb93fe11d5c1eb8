package spibench.bridge;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Levels, minimum durations and sample points on named lines. Changes with no hold or sample between them happen
 * together where the bridge can do that, so anything that needs a set-up or hold time must say so.
 */
public final class Waveform {
    /** One thing that a waveform does. */
    public sealed interface Step permits Drive, Release, Hold, Sample {}

    /** The line becomes an output at this level. */
    public record Drive(Line line, boolean high) implements Step {}

    /** The line becomes an input, so that the part can drive it. */
    public record Release(Line line) implements Step {}

    /** Nothing changes for at least this long. */
    public record Hold(Duration duration) implements Step {}

    /** The line's level is recorded. */
    public record Sample(Line line) implements Step {}

    private final List<Step> steps = new ArrayList<>();

    public Waveform drive(Line line, boolean high) {
        return add(new Drive(line, high));
    }

    public Waveform high(Line line) {
        return drive(line, true);
    }

    public Waveform low(Line line) {
        return drive(line, false);
    }

    public Waveform release(Line line) {
        return add(new Release(line));
    }

    public Waveform hold(Duration duration) {
        return add(new Hold(duration));
    }

    public Waveform sample(Line line) {
        return add(new Sample(line));
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    private Waveform add(Step step) {
        steps.add(step);
        return this;
    }
}
