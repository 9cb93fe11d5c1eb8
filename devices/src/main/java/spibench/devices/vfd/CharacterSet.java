package spibench.devices.vfd;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.devices.files.Resources;

/** The characters that one model can show: those of its ROM, and those that can be drawn in CGRAM. */
final class CharacterSet {
    private static final Pattern ENTRY =
            Pattern.compile("(?m)^(?<code>[-0-9A-F]{2}) (?:(?<dots>\\p{XDigit}{10}) )?\\[(?<characters>.+)]$");

    /** This model's file gives the dots of every character, for all models. */
    private static final Map<Integer, Dots> DOTS = dots(VfdModel.FUTABA_13_ST_84GINK.rom());

    private static final Map<VfdModel, CharacterSet> SETS = Stream.of(VfdModel.values())
            .collect(Collectors.toUnmodifiableMap(model -> model, model -> read(model.rom())));

    /** The characters that each known code of the ROM stands for, the proper one first. */
    private final Map<Integer, String> rom;

    private final Map<Integer, Integer> codes = new HashMap<>();

    private CharacterSet(Map<Integer, String> rom) {
        this.rom = rom;
        rom.forEach((code, characters) -> characters.codePoints().forEach(character -> codes.put(character, code)));
    }

    static CharacterSet of(VfdModel model) {
        return Objects.requireNonNull(SETS.get(model));
    }

    Optional<Symbol> find(int character) {
        return listed(character)
                .or(() -> Accents.compose(character, letter -> Optional.ofNullable(DOTS.get(letter)))
                        .map(Symbol::drawn))
                .or(() -> plainForm(character));
    }

    Optional<String> character(int code) {
        return Optional.ofNullable(rom.get(code)).map(characters -> Character.toString(characters.codePointAt(0)));
    }

    private Optional<Symbol> listed(int character) {
        Integer code = codes.get(character);
        return Optional.ofNullable(DOTS.get(character))
                .map(dots -> code == null ? Symbol.drawn(dots) : new Symbol(dots, OptionalInt.of(code)));
    }

    /** A full-width letter, as a Chinese keyboard types it, is shown as the ordinary one. */
    private Optional<Symbol> plainForm(int character) {
        boolean fullWidth = character == '\u3000'
                || Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS.equals(Character.UnicodeBlock.of(character));
        return fullWidth
                ? listed(Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                        .codePointAt(0))
                : Optional.empty();
    }

    private static CharacterSet read(String file) {
        Map<Integer, String> rom = new LinkedHashMap<>();
        for (Matcher entry = entries(file); entry.find(); ) {
            if (!entry.group("code").equals("--")) {
                rom.put(HexFormat.fromHexDigits(entry.group("code")), entry.group("characters"));
            }
        }
        return new CharacterSet(rom);
    }

    private static Map<Integer, Dots> dots(String file) {
        Map<Integer, Dots> dots = new HashMap<>();
        for (Matcher entry = entries(file); entry.find(); ) {
            Dots shape = Dots.parse(entry.group("dots"));
            entry.group("characters").codePoints().forEach(character -> dots.put(character, shape));
        }
        return Map.copyOf(dots);
    }

    private static Matcher entries(String file) {
        return ENTRY.matcher(Resources.text(CharacterSet.class, file));
    }
}
