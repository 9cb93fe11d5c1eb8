package spibench.decode.frame;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.decode.capture.Capture;
import spibench.decode.capture.Channel;

/** Reads the channels that a user named. */
final class GivenChannels {
    private static final int MOST_LISTED = 32;

    private GivenChannels() {}

    /** A line that was given as {@code none} has an empty value. */
    static Map<Line, Optional<Channel>> parse(Capture capture, Bus bus, Map<String, String> given) {
        Map<Line, Optional<Channel>> channels = new EnumMap<>(Line.class);
        given.forEach((key, name) -> {
            Line line = line(bus, key.strip());
            Optional<Channel> channel = line == bus.extraLine() && name.strip().equalsIgnoreCase("none")
                    ? Optional.empty()
                    : Optional.of(channel(capture, name.strip()));
            if (channel.isPresent() && channels.containsValue(channel)) {
                throw new InputException(Message.of("The channel '{name}' is given for two lines.", name)
                        .then("Give each line its own channel."));
            }
            channels.put(line, channel);
        });
        return channels;
    }

    static String namesIn(Capture capture) {
        return capture.channels().stream()
                        .limit(MOST_LISTED)
                        .map(channel -> channel.name().replaceAll("\\p{Cc}", "?"))
                        .collect(Collectors.joining(", "))
                + (capture.channels().size() > MOST_LISTED ? ", ..." : "");
    }

    private static Line line(Bus bus, String key) {
        List<Line> lines = Line.of(bus.extraLine());
        return lines.stream()
                .filter(line -> line.isCalled(key))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                        "This part has no line '{line}'. Choose from: {lines}.",
                        key,
                        lines.stream().map(Names::of).collect(Collectors.joining(", ")))));
    }

    /** By its exact name; else without case, spaces and signs; else by the number that ends its name, or its place. */
    private static Channel channel(Capture capture, String name) {
        List<Channel> all = capture.channels();
        boolean number = name.matches("\\d{1,4}");
        return Stream.<Predicate<Channel>>of(
                        channel -> channel.name().equals(name),
                        channel -> plain(channel.name()).equalsIgnoreCase(plain(name)),
                        channel -> number && channel.name().matches("\\D*" + name),
                        channel -> number && all.indexOf(channel) == Integer.parseInt(name))
                .flatMap(fits -> all.stream().filter(fits))
                .findFirst()
                .orElseThrow(() -> new InputException(Message.of(
                        "The capture has no channel '{name}'. Choose from: {channels}.", name, namesIn(capture))));
    }

    private static String plain(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
