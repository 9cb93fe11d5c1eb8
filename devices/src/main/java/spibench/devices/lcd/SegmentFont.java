package spibench.devices.lcd;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/** The segments that draw each character in a cell. */
final class SegmentFont {
    private static final TomlSection FONTS =
            TomlSection.parse(Resources.text(SegmentFont.class, "segment-fonts.toml"), "segment-fonts.toml");

    /** Other drivers' letters differ from these by a segment or two. */
    private static final int MOST_DIFFERENCES = 2;

    private SegmentFont() {}

    /**
     * The characters of a text, with look-alikes replaced by their plain forms. A raised or lowered character stays as it
     * is, and so is refused: 10² must not become 102.
     */
    static List<String> characters(String text) {
        TomlSection alike = FONTS.section("alike");
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Character::toString)
                .map(character -> alike.has(character) ? alike.text(character) : plainForm(character))
                .flatMap(plain -> plain.codePoints().mapToObj(Character::toString))
                .toList();
    }

    /** The character in its own case if the cell has the segments for that, else in the other; without corners. */
    static Optional<Set<Segment>> strokes(String character, Cell cell) {
        return Stream.of(character, character.toUpperCase(Locale.ROOT), character.toLowerCase(Locale.ROOT))
                .flatMap(spelling ->
                        fonts(cell).filter(font -> font.has(spelling)).map(font -> resolve(font.text(spelling), cell)))
                .filter(cell.dots().keySet()::containsAll)
                .findFirst();
    }

    /** The character that these strokes come nearest to; a question mark if there is none. */
    static String character(Set<Segment> strokes, Cell cell) {
        int allowed = cell.type().has(Segment.G) ? 0 : MOST_DIFFERENCES;
        ToIntFunction<String> differences = character -> strokes(character, cell)
                .map(shape -> (int) Stream.of(Segment.values())
                        .filter(segment -> shape.contains(segment) != strokes.contains(segment))
                        .count())
                .orElse(Integer.MAX_VALUE);
        return fonts(cell)
                .flatMap(font -> font.keys().stream())
                .filter(character -> differences.applyAsInt(character) <= (character.isBlank() ? 0 : allowed))
                .min(Comparator.comparingInt(differences).thenComparing(character -> !character.matches("[0-9]")))
                .orElse("?");
    }

    private static String plainForm(String character) {
        String plain = Normalizer.normalize(character, Normalizer.Form.NFKC);
        int codePoint = character.codePointAt(0);
        boolean changesMeaning = Character.getType(codePoint) == Character.MODIFIER_LETTER
                || Character.UnicodeBlock.SUPERSCRIPTS_AND_SUBSCRIPTS.equals(Character.UnicodeBlock.of(codePoint))
                || (plain.chars().anyMatch(Character::isDigit) && !Character.isDigit(codePoint));
        return changesMeaning ? character : plain;
    }

    private static Stream<TomlSection> fonts(Cell cell) {
        Stream<String> names = switch (cell.type()) {
            case SEVEN, THIRTEEN -> Stream.of("seven");
            case FOURTEEN -> Stream.of("fourteen");
            case SIXTEEN -> Stream.of("sixteen", "fourteen");
        };
        return names.map(FONTS::section);
    }

    private static Set<Segment> resolve(String names, Cell cell) {
        return Stream.of(names.split(" "))
                .filter(name -> !name.isEmpty())
                .flatMap(cell.type()::resolve)
                .filter(segment -> segment != Segment.DP || cell.dots().containsKey(segment))
                .collect(Collectors.toSet());
    }
}
