package spibench.devices.lcd;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;

/** The kinds of character cell. Any of them may have a point and a colon. */
enum CellType {
    SEVEN("a b c d e f g"),
    /** Seven bars, and the six corners between them. */
    THIRTEEN("a b c d e f g tl tr ml mr bl br"),
    FOURTEEN("a b c d e f g1 g2 h i j k l m"),
    SIXTEEN("a1 a2 b c d1 d2 e f g1 g2 h i j k l m");

    private final String names;

    CellType(String names) {
        this.names = names + " dp colon";
    }

    /** The simplest type that has all these segments. */
    static CellType of(Set<Segment> segments) {
        return Stream.of(values())
                .filter(type -> segments.stream().allMatch(type::has))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                Message.of(
                                                "No cell has the segments {segments}.",
                                                segments.stream()
                                                        .sorted()
                                                        .map(Names::of)
                                                        .collect(Collectors.joining(" ")))
                                        .then(
                                                "7-segment cells have a to g, and may have the corners tl, tr, ml, mr, bl and br; 14-segment cells have g1 and g2 for g, and h to m; 16-segment cells also have a1, a2, d1 and d2 for a and d.")));
    }

    boolean has(Segment segment) {
        return List.of(names.split(" ")).contains(Names.of(segment));
    }

    /** The segment of this name, or both its halves where this type splits it. */
    Stream<Segment> resolve(String name) {
        Stream<String> parts = has(Names.parse(Segment.class, Message.of("segment"), name))
                ? Stream.of(name)
                : Stream.of(name + "1", name + "2");
        return parts.map(part -> Names.parse(Segment.class, Message.of("segment"), part));
    }
}
