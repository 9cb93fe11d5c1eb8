package spibench.decode.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.decode.capture.Capture;
import spibench.decode.capture.Channel;
import spibench.decode.frame.Probes.Basis;
import spibench.decode.frame.Probes.Probe;

/** Tries the likely channels on each line, and keeps those that give the most plausible frames. */
final class ProbeFinder {
    private static final int BUSIEST_CHANNELS = 16;
    private static final int FRAMES_TO_JUDGE_BY = 200;
    private static final long STEPS_FOR_ALL_TRIALS = 20_000_000;
    private static final long MOST_STEPS_FOR_A_TRIAL = 2_000_000;

    /** A long frame is hardly more evidence than a short one. */
    private static final int MOST_BITS_THAT_COUNT = 64;

    private static final int PENALTY = 12;

    /** A clock has at least sixteen edges in each frame. */
    private static final int CLOCK_EDGES_PER_SELECT_EDGE = 4;

    private final Capture capture;
    private final Bus bus;
    private final Map<Line, Optional<Channel>> given;
    private final boolean startsWithFrame;

    private record Trial(List<Probe> probes, long score) {}

    ProbeFinder(Capture capture, Bus bus, Map<Line, Optional<Channel>> given, boolean startsWithFrame) {
        this.capture = capture;
        this.bus = bus;
        this.given = given;
        this.startsWithFrame = startsWithFrame;
    }

    /** Names that give no sensible traffic, such as MOSI and MISO swapped, yield to activity that does. */
    Probes find() {
        Optional<Trial> named = best(trios(EnumSet.allOf(Line.class)), this::plausibility);
        Optional<Trial> sure = named.filter(trial -> trial.probes().stream().noneMatch(ProbeFinder::isGuess));
        Set<Line> trusted = sure.isPresent() ? EnumSet.of(Line.CS, Line.CLK) : Set.of();
        List<Probe> probes = named.filter(trial -> trial.score() > 0)
                .or(() -> best(trios(trusted), this::plausibility).filter(trial -> trial.score() > 0))
                .or(() -> sure)
                .orElseThrow(() -> new InputException(Message.of(
                                "No three channels carry this part's chip select, clock and data. The capture has: {channels}.",
                                GivenChannels.namesIn(capture))
                        .then("Check the part's name, or name the channels.")))
                .probes();
        return new Probes(capture, bus, withExtraLine(probes));
    }

    private List<List<Probe>> trios(Set<Line> byName) {
        List<Line> lines = Line.of(bus.extraLine());
        List<List<Probe>> trios = new ArrayList<>();
        for (Probe select : candidates(Line.CS, byName, List.of())) {
            for (Probe clock : candidates(Line.CLK, byName, List.of(select))) {
                if (!(isGuess(select) || isGuess(clock))
                        || clock.channel().edges()
                                >= CLOCK_EDGES_PER_SELECT_EDGE
                                        * select.channel().edges()) {
                    candidates(lines.get(2), byName, List.of(select, clock))
                            .forEach(data -> trios.add(List.of(select, clock, data)));
                }
            }
        }
        return trios;
    }

    private List<Probe> withExtraLine(List<Probe> trio) {
        List<Probe> candidates = candidates(bus.extraLine(), Set.of(bus.extraLine()), trio);
        List<List<Probe>> choices =
                candidates.stream().map(extra -> plus(trio, extra)).toList();
        if (candidates.size() == 1 && !isGuess(candidates.get(0))) {
            return choices.get(0);
        }
        return best(choices, bus::evidenceOfExtraLine)
                .filter(trial -> trial.score() > 0 || !isGuess(candidates.get(0)))
                .map(Trial::probes)
                .or(() -> leftOver(trio).map(extra -> plus(trio, extra)))
                .orElse(trio);
    }

    /** A blank chip leaves MISO high throughout. A channel that stays low is more likely not connected. */
    private Optional<Probe> leftOver(List<Probe> trio) {
        List<Channel> free = free(trio).toList();
        boolean fits = bus.extraLine() == Line.MISO
                && !given.containsKey(Line.MISO)
                && free.size() == 1
                && free.get(0).edges() == 0
                && free.get(0).startsHigh();
        return fits ? Optional.of(new Probe(Line.MISO, free.get(0), Basis.LEFT_OVER)) : Optional.empty();
    }

    private List<Probe> candidates(Line line, Set<Line> byName, List<Probe> taken) {
        if (given.containsKey(line)) {
            return given.get(line).stream()
                    .map(channel -> new Probe(line, channel, Basis.GIVEN))
                    .toList();
        }
        List<Probe> named = busiest(
                        free(taken).filter(channel -> byName.contains(line) && line.isCalled(channel.name())))
                .map(channel -> new Probe(line, channel, Basis.NAME))
                .toList();
        return named.isEmpty()
                ? busiest(free(taken).filter(channel -> channel.edges() > 0))
                        .map(channel -> new Probe(line, channel, Basis.ACTIVITY))
                        .toList()
                : named;
    }

    private Stream<Channel> free(List<Probe> taken) {
        return capture.channels().stream()
                .filter(channel -> !given.containsValue(Optional.of(channel)))
                .filter(channel ->
                        taken.stream().noneMatch(probe -> probe.channel().equals(channel)));
    }

    private static Stream<Channel> busiest(Stream<Channel> channels) {
        return channels.sorted(Comparator.comparingInt(Channel::edges).reversed())
                .limit(BUSIEST_CHANNELS);
    }

    /** The first of the best, which favours busy channels. */
    private Optional<Trial> best(List<List<Probe>> choices, ToIntFunction<Frame> worth) {
        long steps = Math.min(MOST_STEPS_FOR_A_TRIAL, STEPS_FOR_ALL_TRIALS / Math.max(1, choices.size()));
        return choices.stream()
                .map(probes -> new Trial(
                        probes,
                        FrameScanner.sample(
                                        new Probes(capture, bus, probes), startsWithFrame, FRAMES_TO_JUDGE_BY, steps)
                                .stream()
                                .filter(frame -> frame.cut() != Frame.Cut.START)
                                .mapToInt(worth)
                                .sum()))
                .reduce((one, other) -> other.score() > one.score() ? other : one);
    }

    private int plausibility(Frame frame) {
        return bus.isPlausible(frame) ? Math.min(frame.sent().count(), MOST_BITS_THAT_COUNT) : -PENALTY;
    }

    private static boolean isGuess(Probe probe) {
        return probe.basis() == Basis.ACTIVITY;
    }

    private static List<Probe> plus(List<Probe> probes, Probe extra) {
        return Stream.concat(probes.stream(), Stream.of(extra)).toList();
    }
}
