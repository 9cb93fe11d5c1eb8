package spibench.devices.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.core.Characters;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** Words the error for characters that have no glyph. */
final class MissingCharacters {
    private static final int MOST_SUGGESTIONS = 4;

    private MissingCharacters() {}

    /** Throws unless every character has a valid record. */
    static void check(List<Integer> characters, Map<Integer, StoredGlyph> glyphs, FontChoice choice, FontMap map) {
        Map<Message, List<Integer>> byReason = new LinkedHashMap<>();
        for (int character : characters) {
            StoredGlyph glyph = glyphs.get(character);
            Optional<Message> reason = glyph == null ? Optional.of(whyUnplaced(character, choice)) : glyph.defect();
            reason.ifPresent(why ->
                    byReason.computeIfAbsent(why, key -> new ArrayList<>()).add(character));
        }
        if (byReason.isEmpty()) {
            return;
        }
        Message fonts = choice.fonts().stream()
                .map(font -> Message.verbatim(font.name()))
                .reduce((one, other) -> Message.of("{one} or {other}", one, other))
                .orElseThrow();
        Message lacking = Message.join(
                "; ",
                byReason.entrySet().stream()
                        .map(entry -> Message.of(
                                "{characters}: {reason}", Characters.describe(entry.getValue()), entry.getKey()))
                        .toList());
        List<Integer> unplaced = characters.stream()
                .filter(character -> !glyphs.containsKey(character))
                .toList();
        throw new SpibenchException(
                FailureCode.MISSING_CHARACTER,
                Message.of("No glyph in {fonts} for {characters}.", fonts, lacking)
                        .then(cure(unplaced, choice, map)));
    }

    private static Message whyUnplaced(int character, FontChoice choice) {
        return choice.fonts().stream()
                        .anyMatch(font -> font.index().slotOf(character).isPresent())
                ? Message.of(
                        "the {kind} table gives no valid code", choice.lookup() == Lookup.BIG5 ? "BIG5" : "Unicode")
                : Message.of("outside the character set");
    }

    private static Message cure(List<Integer> unplaced, FontChoice choice, FontMap map) {
        if (unplaced.isEmpty()) {
            return Message.of("Change the text, or check that the map belongs to this chip or dump.");
        }
        if (unplaced.stream()
                .allMatch(character -> choice.fonts().stream()
                        .anyMatch(font -> font.index().slotOf(character).isPresent()))) {
            return Message.of("Check that the map belongs to this chip or dump, or look it up by GB code.");
        }
        String others = map.fonts().stream()
                .filter(font -> !font.index().isPictures())
                .filter(font -> unplaced.stream()
                        .allMatch(character -> font.index().slotOf(character).isPresent()))
                .limit(MOST_SUGGESTIONS)
                .map(FontTable::name)
                .collect(Collectors.joining(", "));
        return others.isEmpty()
                ? Message.of("Change the text, or build a font that has it.")
                : Message.of("Try one of: {fonts}.", others);
    }
}
