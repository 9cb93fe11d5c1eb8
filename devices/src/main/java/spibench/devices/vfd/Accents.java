package spibench.devices.vfd;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes an accented letter as the ROM does: the letter gives up rows, and the accent takes them. */
final class Accents {
    private static final String EMPTY_ROW = ".....";

    private static final Map<Character, String> ABOVE = Map.ofEntries(
            Map.entry('\u0300', ".#.../..#.."), // grave
            Map.entry('\u0301', "...#./..#.."), // acute
            Map.entry('\u0302', "..#../.#.#."), // circumflex
            Map.entry('\u0303', ".##.#/#..#."), // tilde
            Map.entry('\u0304', ".###./....."), // macron
            Map.entry('\u0306', "#...#/.###."), // breve
            Map.entry('\u0307', "..#../....."), // dot
            Map.entry('\u0308', ".#.#./....."), // diaeresis
            Map.entry('\u030A', ".###./.#.#."), // ring
            Map.entry('\u030B', ".#..#/#..#."), // double acute
            Map.entry('\u030C', ".#.#./..#..")); // caron

    private static final Map<Character, String> BELOW = Map.of(
            '\u0323', "..#..", // dot
            '\u0326', ".#...", // comma
            '\u0327', ".##..", // cedilla
            '\u0328', "...##"); // ogonek

    private Accents() {}

    /** The dots of a Latin letter with one accent, given a source of plain letters; empty for anything else. */
    static Optional<Dots> compose(int character, IntFunction<Optional<Dots>> letters) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        if (!parts.matches("[A-Za-z]\\p{M}")) {
            return Optional.empty();
        }
        char letter = parts.charAt(0);
        String above = ABOVE.get(parts.charAt(1));
        if (above != null) {
            return letters.apply(letter).map(dots -> Dots.parse(above + "/" + squeeze(undotted(letter, dots), 5)));
        }
        return Optional.ofNullable(BELOW.get(parts.charAt(1)))
                .flatMap(below -> letters.apply(letter).map(dots -> Dots.parse(squeeze(dots, 6) + "/" + below)));
    }

    private static Dots undotted(char letter, Dots dots) {
        return letter == 'i' || letter == 'j' ? Dots.of((column, row) -> row > 0 && dots.isLit(column, row)) : dots;
    }

    private static String squeeze(Dots dots, int height) {
        List<String> rows = new ArrayList<>(dots.rows());
        for (boolean fromTop = false; rows.size() > height; fromTop = !fromTop) {
            rows.remove(leastMissed(rows, fromTop));
        }
        return String.join("/", rows);
    }

    /** An empty top row, else a row that repeats its neighbour, else the one next to the edge. */
    private static int leastMissed(List<String> rows, boolean fromTop) {
        if (rows.get(0).equals(EMPTY_ROW)) {
            return 0;
        }
        int[] repeats = IntStream.range(1, rows.size())
                .filter(row -> rows.get(row).equals(rows.get(row - 1)))
                .toArray();
        if (repeats.length > 0) {
            return repeats[fromTop ? 0 : repeats.length - 1];
        }
        return fromTop ? 1 : rows.size() - 2;
    }
}
