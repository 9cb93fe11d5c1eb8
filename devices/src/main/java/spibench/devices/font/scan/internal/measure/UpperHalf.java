package spibench.devices.font.scan.internal.measure;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.font.CodePage;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;

/**
 * Works out which characters follow 7Eh in an ASCII table. An accented letter shares most of its ink with the plain
 * letter of the same font, so the right code page is the one under which 'é' looks like 'e' and 'ü' like 'u'.
 */
public final class UpperHalf {
    private static final int PINYIN_LETTERS = 32;
    private static final int END = 0x100;

    /** Code pages that differ from 437 or Latin-1 in a few letters, and would otherwise pass for them. */
    private static final List<String> RELATIVES = List.of(
            "ISO-8859-2",
            "ISO-8859-9",
            "ISO-8859-15",
            "windows-1250",
            "IBM850",
            "IBM852",
            "IBM857",
            "IBM860",
            "IBM863");

    /** Of a code page's accented letters, this share must look like their plain ones. Chance gives about a tenth. */
    private static final double LEAST_SHARE = 0.6;

    /** So many other letters may share more ink with an accented letter, as 'c' can with 'é'. */
    private static final int MOST_RIVALS = 1;

    /** A rarer code page must lead by more than this, since a letter can fit by chance, as 'σ' does for 'õ'. */
    private static final int LEAST_LEAD = 1;

    private final Map<Integer, List<Guess>> guesses = new HashMap<>();

    /** An index, and the plain letter that each of some slots should resemble. */
    private record Guess(GlyphIndex index, Map<Integer, Character> letters) {
        static Guess of(GlyphIndex index) {
            Map<Integer, Character> letters = new HashMap<>();
            for (int slot = index.slotOf('~').orElseThrow(); slot < index.slots(); slot++) {
                String character = Character.toString(index.characterAt(slot).orElse(' '));
                char plain =
                        Normalizer.normalize(character, Normalizer.Form.NFD).charAt(0);
                if (plain >= 'a' && plain <= 'z') {
                    letters.put(slot, plain);
                }
            }
            return new Guess(index, letters);
        }
    }

    /** The index of a table that starts at this code and has room for so many slots; empty if nothing known follows. */
    public Optional<GlyphIndex> identify(Records records, GlyphFormat format, int first, int room) {
        GlyphIndex best = null;
        int mostPoints = 0;
        for (Guess guess : guesses.computeIfAbsent(first, UpperHalf::guessesFrom)) {
            if (guess.index().slots() > room) {
                continue;
            }
            int right = (int) guess.letters().entrySet().stream()
                    .filter(letter -> resembles(records, letter.getKey(), letter.getValue(), first))
                    .count();
            int points = 2 * right - guess.letters().size();
            if (right >= LEAST_SHARE * guess.letters().size()
                    && points > mostPoints + (best == null ? 0 : LEAST_LEAD)) {
                best = guess.index();
                mostPoints = points;
            }
        }
        GlyphIndex cp437 = GlyphIndex.ascii(first, END - first, CodePage.CP437);
        return cp437.equals(best) && hasOmegaFirst(records, format, cp437)
                ? Optional.of(GlyphIndex.ascii(first, END - first, CodePage.CP437_GENITOP))
                : Optional.ofNullable(best);
    }

    /** Of two guesses that fit equally well, the earlier one is taken. */
    private static List<Guess> guessesFrom(int first) {
        int beforePinyin = first == '!' ? AsciiInk.PRINTABLE : 0x80 - first;
        List<GlyphIndex> indexes =
                new ArrayList<>(List.of(GlyphIndex.ascii(first, beforePinyin + PINYIN_LETTERS, CodePage.PINYIN)));
        Stream.of(CodePage.LATIN_1, CodePage.CP437, CodePage.CP1252)
                .forEach(page -> indexes.add(GlyphIndex.ascii(first, END - first, page)));
        // Genitop's Latin fonts have no slots for the controls 80h to 9Fh, and may go on to Latin Extended-A.
        Stream.of(END, 0x180)
                .forEach(end ->
                        indexes.add(list(IntStream.concat(IntStream.range(first, 0x80), IntStream.range(0xA0, end)))));
        RELATIVES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .forEach(charset -> indexes.add(list(IntStream.range(first, END)
                        .map(code -> new String(new byte[] {(byte) code}, charset).charAt(0)))));
        return indexes.stream().map(Guess::of).toList();
    }

    private static GlyphIndex list(IntStream characters) {
        return GlyphIndex.list(characters
                .map(character -> Character.isISOControl(character) ? GlyphIndex.NO_CHARACTER : character)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
    }

    private static boolean resembles(Records records, int slot, char letter, int first) {
        double shared = records.sharedInk(slot, letter - first);
        int rivals = 0;
        for (char other = 'a'; other <= 'z' && rivals <= MOST_RIVALS; other++) {
            rivals += other != letter && records.sharedInk(slot, other - first) >= shared ? 1 : 0;
        }
        return rivals <= MOST_RIVALS;
    }

    /** Θ has a bar through its centre, and Ω has none. */
    private static boolean hasOmegaFirst(Records records, GlyphFormat format, GlyphIndex cp437) {
        return centreInk(records.cell(cp437.slotOf('Θ').orElseThrow(), format))
                < centreInk(records.cell(cp437.slotOf('Ω').orElseThrow(), format));
    }

    private static int centreInk(Glyph glyph) {
        Box box = Box.around(glyph);
        return IntStream.range(box.top() + box.height() / 3, box.bottom() - box.height() / 3)
                .map(y -> glyph.level(box.left() + box.width() / 2, y))
                .sum();
    }
}
