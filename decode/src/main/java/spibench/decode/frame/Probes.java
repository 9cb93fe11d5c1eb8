package spibench.decode.frame;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.InputException;
import spibench.decode.capture.Capture;
import spibench.decode.capture.Channel;

/** A capture, and the channel that is on each of a part's lines. */
public record Probes(Capture capture, Bus bus, List<Probe> probes) {
    /** Why a channel was taken for a line. */
    public enum Basis {
        /** The caller named it. */
        GIVEN,
        NAME,
        ACTIVITY,
        /** It stays high, but it is the only channel that is left. */
        LEFT_OVER
    }

    public record Probe(Line line, Channel channel, Basis basis) {}

    public Probes {
        probes = List.copyOf(probes);
    }

    /**
     * Finds the lines that are not given by the channels' names, and else by their activity.
     *
     * @param given from a line's name to a channel's name or number, or to {@code none}
     * @param startsWithFrame as for a {@link Replay}
     * @throws InputException if a given name is unknown, or a line cannot be found
     */
    public static Probes find(Capture capture, Bus bus, Map<String, String> given, boolean startsWithFrame) {
        return new ProbeFinder(capture, bus, GivenChannels.parse(capture, bus, given), startsWithFrame).find();
    }

    public Optional<Channel> on(Line line) {
        return probes.stream()
                .filter(probe -> probe.line() == line)
                .map(Probe::channel)
                .findFirst();
    }

    /**
     * The same, as if the capture had been stopped at this time.
     *
     * @throws InputException if the time lies outside the capture
     */
    public Probes until(long time) {
        return new Probes(capture.until(time), bus, probes);
    }
}
