package spibench.decode.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import spibench.core.InputException;
import spibench.core.Message;

/** Turns the levels that a reader finds into a capture. */
final class Recorder {
    private static final int MOST_CHANNELS = 4096;

    private final String file;
    private final OptionalDouble givenRate;
    private final int mostEdges;
    private final List<Channel> channels = new ArrayList<>();
    private boolean started;
    private long start;
    private long now;
    private int edges;

    Recorder(String file, OptionalDouble givenRate, int mostEdges) {
        this.file = file;
        this.givenRate = givenRate;
        this.mostEdges = mostEdges;
    }

    /** The rate that turns a sample's number into its time: the file's, or else the caller's. */
    double rate(OptionalDouble stated) {
        return (stated.isPresent() ? stated : givenRate)
                .orElseThrow(() -> new InputException(
                        Message.of("{file} has neither a sample rate nor a first column of times.", file)
                                .then("Give the analyser's sample rate.")));
    }

    Channel addChannel(String name) {
        if (channels.size() == MOST_CHANNELS) {
            throw new InputException(Message.of("{file} has more than {limit} channels.", file, MOST_CHANNELS)
                    .then("Export only the part's lines."));
        }
        Channel channel = new Channel(name);
        channels.add(channel);
        return channel;
    }

    /** Moves to this time. The first one is the start. False if it is earlier than the time before it. */
    boolean advanceTo(long time) {
        if (!started) {
            started = true;
            start = time;
        } else if (time < now) {
            return false;
        }
        now = time;
        return true;
    }

    /** A level that is set before any time starts the capture at zero. */
    void set(Channel channel, boolean high) {
        if (now == start) {
            started = true;
            channel.start(high);
        } else if (high != channel.endsHigh()) {
            if (++edges > mostEdges) {
                throw new InputException(Message.of(
                                "{file} has more than {limit} edges, which is the limit. It is reached at {time}.",
                                file,
                                String.format(Locale.ROOT, "%,d", mostEdges),
                                Times.format(now))
                        .then("Export a shorter time, or only the part's lines."));
            }
            channel.addEdge(now);
        }
    }

    /** {@code stated} is the sample period, if the file gives one. */
    Capture finish(Optional<SamplePeriod> stated) {
        if (channels.isEmpty() || !started) {
            throw new InputException(Message.of("{file} holds no samples of digital channels.", file)
                    .then("Export the capture again, with its digital channels."));
        }
        SamplePeriod period =
                SamplePeriod.ofRate(givenRate, 1).or(() -> stated).orElseGet(() -> SamplePeriod.guess(channels));
        return new Capture(channels, start, now, period);
    }
}
