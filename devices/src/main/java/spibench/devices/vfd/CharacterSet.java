package spibench.devices.vfd;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.devices.files.Resources;

/** The characters that the tube can show: those of its ROM, and those that can be drawn in CGRAM. */
final class CharacterSet {
    private static final Pattern ENTRY =
            Pattern.compile("(?m)^(?<code>\\S\\S) (?<dots>\\p{XDigit}{10}) \\[(?<characters>.+)]$");
    private static final Map<Integer, Symbol> LISTED = load();

    private CharacterSet() {}

    static Optional<Symbol> find(int character) {
        return listed(character)
                .or(() -> Accents.compose(character, letter -> listed(letter).map(Symbol::dots))
                        .map(Symbol::drawn))
                .or(() -> plainForm(character));
    }

    private static Optional<Symbol> listed(int character) {
        return Optional.ofNullable(LISTED.get(character));
    }

    /** A full-width letter, as a Chinese keyboard types it, is shown as the ordinary one. */
    private static Optional<Symbol> plainForm(int character) {
        boolean fullWidth = character == '\u3000'
                || Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(Character.UnicodeBlock.of(character));
        return fullWidth
                ? listed(Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                        .codePointAt(0))
                : Optional.empty();
    }

    private static Map<Integer, Symbol> load() {
        Map<Integer, Symbol> symbols = new HashMap<>();
        Matcher entry = ENTRY.matcher(Resources.text(CharacterSet.class, "characters.txt"));
        while (entry.find()) {
            String code = entry.group("code");
            Symbol symbol = new Symbol(
                    Dots.parse(entry.group("dots")),
                    code.equals("--") ? OptionalInt.empty() : OptionalInt.of(HexFormat.fromHexDigits(code)));
            entry.group("characters").codePoints().forEach(character -> symbols.put(character, symbol));
        }
        return Map.copyOf(symbols);
    }
}
