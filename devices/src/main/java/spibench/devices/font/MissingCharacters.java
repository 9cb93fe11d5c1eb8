package spibench.devices.font;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.core.SpibenchException;
import spibench.devices.font.internal.Characters;

/** Words the error for characters that have no glyph. */
final class MissingCharacters {
    private static final int MOST_SUGGESTIONS = 4;

    private MissingCharacters() {}

    /** Throws unless every character has a sound record. */
    static void check(List<Integer> characters, Map<Integer, StoredGlyph> glyphs, FontChoice choice, FontMap map) {
        Map<String, List<Integer>> byReason = new LinkedHashMap<>();
        for (int character : characters) {
            StoredGlyph glyph = glyphs.get(character);
            Optional<String> reason = glyph == null ? Optional.of(whyUnplaced(character, choice)) : glyph.flaw();
            reason.ifPresent(why ->
                    byReason.computeIfAbsent(why, key -> new ArrayList<>()).add(character));
        }
        if (byReason.isEmpty()) {
            return;
        }
        String fonts = choice.fonts().stream().map(FontTable::name).collect(Collectors.joining(" or "));
        String lacking = byReason.entrySet().stream()
                .map(entry -> Characters.describe(entry.getValue()) + ": " + entry.getKey())
                .collect(Collectors.joining("; "));
        List<Integer> unplaced = characters.stream()
                .filter(character -> !glyphs.containsKey(character))
                .toList();
        throw new SpibenchException(
                SpibenchException.Kind.BAD_INPUT,
                "missing-character",
                "No glyph in " + fonts + " for " + lacking + ". " + cure(unplaced, choice, map));
    }

    private static String whyUnplaced(int character, FontChoice choice) {
        return choice.fonts().stream()
                        .anyMatch(font -> font.index().slotOf(character).isPresent())
                ? "the " + (choice.lookup() == Lookup.BIG5 ? "BIG5" : "Unicode") + " table gives no valid code"
                : "outside the character set";
    }

    private static String cure(List<Integer> unplaced, FontChoice choice, FontMap map) {
        if (unplaced.isEmpty()) {
            return "Change the text, or check that the map belongs to this chip or dump.";
        }
        if (unplaced.stream()
                .allMatch(character -> choice.fonts().stream()
                        .anyMatch(font -> font.index().slotOf(character).isPresent()))) {
            return "Check that the map belongs to this chip or dump, or look it up by GB code (--via gb).";
        }
        String others = map.fonts().stream()
                .filter(font -> !font.index().isPictures())
                .filter(font -> unplaced.stream()
                        .allMatch(character -> font.index().slotOf(character).isPresent()))
                .limit(MOST_SUGGESTIONS)
                .map(FontTable::name)
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? "Change the text, or build a font that has it." : "Try one of: " + others + ".";
    }
}
