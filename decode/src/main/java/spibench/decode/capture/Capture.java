package spibench.decode.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * A recording of some wires.
 *
 * @param start the time of the first sample
 * @param end the time of the last sample
 */
public record Capture(List<Channel> channels, long start, long end, SamplePeriod samplePeriod) {
    /** The most edges that a file may hold, on all its channels together. */
    public static final int MOST_EDGES = 50_000_000;

    public Capture {
        channels = List.copyOf(channels);
    }

    /**
     * Reads a sigrok session, a VCD or a CSV file. The contents tell which it is.
     *
     * @throws InputException if it cannot be read, is damaged, or has more than {@link #MOST_EDGES} edges
     */
    public static Capture read(Path file) {
        return CaptureFile.read(file, OptionalDouble.empty(), MOST_EDGES);
    }

    /** As {@link #read(Path)}, with the analyser's sample rate. It sets the sample period, and times that the file lacks. */
    public static Capture read(Path file, Frequency sampleRate) {
        return CaptureFile.read(file, OptionalDouble.of((double) sampleRate.hertz()), MOST_EDGES);
    }

    public long edges() {
        return channels.stream().mapToLong(Channel::edges).sum();
    }

    /**
     * The same capture, as if it had been stopped at this time.
     *
     * @throws InputException if the time lies outside it
     */
    public Capture until(long time) {
        if (time < start || time > end) {
            throw new InputException(Message.of(
                            "The capture runs from {start} to {end}, and does not include {time}.",
                            Times.format(start),
                            Times.format(end),
                            Times.format(time))
                    .then("Choose a time between them."));
        }
        return new Capture(channels, start, time, samplePeriod);
    }
}
