package spibench.devices.font.scan.internal.measure;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphIndex;

/**
 * Reads a sign that is about as large as a digit. The spread of its ink is not enough: by that alone, % and S pass for
 * $, # for ¥, and F for £. So a sign must also have the features that its rivals lack.
 */
final class LargeSign {
    private static final char UNKNOWN = (char) GlyphIndex.NO_CHARACTER;

    /** Some letters and digits compete, so that they do not pass for signs. */
    private static final List<Template> TEMPLATES = List.of(
            new Template('$', "..#.. .###. #.#.# #.#.. .###. ..#.# #.#.# .###. ..#.."),
            new Template('$', "...#... .#####. #..#..# #..#... .###... ...###. ...#..# #..#..# .#####. ...#..."),
            new Template('$', "...##... .######. ######.. .######. ...##### .######. ...##..."),
            new Template('¥', "##...## .##.##. ####### ..###.. ####### ..###.. ..###.."),
            new Template('¥', "###.### .#...#. ..#.#.. .#####. .#####. ...#... ..###.."),
            new Template('£', "..#### .##... .##... #####. .##... .##... ######"),
            new Template('€', "..####. .###..# #####.. .##.... #####.. .###..# ..####."),
            new Template('€', "..#### .#.... #####. .#.... ####.. .#.... ..####"),
            new Template('¥', "#...# .#.#. ..#.. ##### ..#.. ##### ..#.."),
            new Template('¥', "#...# #...# .#.#. ##### ..#.. ##### ..#.. ..#.."),
            new Template('£', "..##. .#..# .#... ####. .#... .#... #####"),
            new Template('%', "###...#. #.#..#.. ###.#... ...#.### ..#..#.# .#...###"),
            new Template('%', ".##...# #..#.#. #..#.#. .##.#.. ...#... ...#... ..#.##. .#.#..# .#.#..# #...##."),
            new Template('/', "....# ...#. ...#. ..#.. .#... .#... #...."),
            new Template('+', "..#.. ..#.. ##### ..#.. ..#.."),
            new Template(UNKNOWN, ".###. #...# #...# #...# #...# #...# .###."),
            new Template(UNKNOWN, "..#.. ..#.. .#.#. .#.#. ##### #...# #...#"),
            new Template(UNKNOWN, ".###. #...# #.... #.... #.... #...# .###."),
            new Template(UNKNOWN, "##### #.... #.... ####. #.... #.... #####"),
            new Template(UNKNOWN, "##### #.... #.... ####. #.... #.... #...."),
            new Template(UNKNOWN, "##### ##### ##### ##### ##### ##### #####"),
            new Template(UNKNOWN, "....# ..##. ##... ..##. ....#"),
            new Template(UNKNOWN, "#.... .##.. ...## .##.. #...."));

    private static final double LEAST_LIKENESS = 0.78;

    /** If the glyph lacks the features of the nearest template, another may be taken that is at most this far behind. */
    private static final double MOST_BEHIND = 0.06;

    /** A C is less like a euro sign than this. */
    private static final double SURE_EURO = 0.86;

    private final Glyph glyph;
    private final Box box;
    private final double[] grid;

    /** Whether it reaches beyond the digits, as the stem of a dollar sign does in most faces. */
    private final boolean tall;

    @SuppressWarnings("ArrayRecordComponent") // it is never compared, and it stays in this class
    private record Template(char sign, double[] grid) {
        Template(char sign, String picture) {
            this(sign, InkGrid.of(picture));
        }
    }

    LargeSign(Glyph glyph, int heightOfDigits) {
        this.glyph = glyph;
        this.box = Box.around(glyph);
        this.grid = InkGrid.of(glyph);
        this.tall = box.height() > 1.1 * heightOfDigits;
    }

    /** The sign, or {@link GlyphIndex#NO_CHARACTER}. */
    char character() {
        double best = TEMPLATES.stream().mapToDouble(this::likeness).max().orElseThrow();
        return TEMPLATES.stream()
                .filter(template -> likeness(template) >= Math.max(LEAST_LIKENESS, best - MOST_BEHIND))
                .filter(template -> hasFeaturesOf(template.sign()))
                .max(Comparator.comparingDouble(this::likeness))
                .map(Template::sign)
                .orElse(UNKNOWN);
    }

    /** Whether no rival is left for the sign that was read. */
    boolean isSurely(char sign) {
        return switch (sign) {
            case '$' -> tall;
            case '€' -> TEMPLATES.stream().anyMatch(euro -> euro.sign() == sign && likeness(euro) >= SURE_EURO);
            default -> true;
        };
    }

    private boolean hasFeaturesOf(char sign) {
        double top = inkedShare(box.top());
        double bottom = inkedShare(box.bottom() - 1);
        return switch (sign) {
            // A stem sticks out at both ends.
            case '$' -> Math.max(top, bottom) <= 0.4 && InkGrid.topMiddleShare(grid) >= (tall ? 0.75 : 0.87);
            // Two arms on one leg, with a bar that V and Y lack.
            case '¥' -> InkGrid.topMiddleShare(grid) < 0.7 && strokesIn(box.bottom() - 1) == 1 && hasCrossbar();
            // Both are round at the top, unlike E and F, and only the pound sign stands on a bar.
            case '€' -> top <= 0.75 && !hasFoot() && symmetry() >= 0.85;
            case '£' -> top <= 0.75 && hasFoot();
            case '%' -> symmetry() < 0.72 && InkGrid.topMiddleShare(grid) < 0.8;
            case '+' -> symmetry() >= 0.85 && Math.max(top, bottom) <= 0.4;
            default -> true;
        };
    }

    private double likeness(Template template) {
        return Correlation.of(grid, template.grid());
    }

    /** How alike the upper and the lower half are. */
    private double symmetry() {
        return Correlation.of(grid, InkGrid.upsideDown(grid));
    }

    /** Whether the lower left corner has ink. */
    private boolean hasFoot() {
        return IntStream.rangeClosed(box.bottom() - 1 - box.height() / 12, box.bottom() - 1)
                .anyMatch(y -> IntStream.rangeClosed(box.left(), box.left() + box.width() / 8)
                        .anyMatch(x -> glyph.isInked(x, y)));
    }

    /** Whether some row near the middle reaches further on both sides than a row just above it. */
    private boolean hasCrossbar() {
        return IntStream.range(box.top() + Math.max(2, box.height() / 3), box.bottom() - box.height() / 6)
                .anyMatch(y -> isWider(y, y - 1) || isWider(y, y - 2));
    }

    private boolean isWider(int y, int other) {
        IntSummaryStatistics row = inkedColumns(y).summaryStatistics();
        IntSummaryStatistics otherRow = inkedColumns(other).summaryStatistics();
        return row.getMin() < otherRow.getMin() && row.getMax() > otherRow.getMax();
    }

    private double inkedShare(int y) {
        return inkedColumns(y).count() / (double) box.width();
    }

    private long strokesIn(int y) {
        return inkedColumns(y)
                .filter(x -> x == box.left() || !glyph.isInked(x - 1, y))
                .count();
    }

    private IntStream inkedColumns(int y) {
        return IntStream.range(box.left(), box.right()).filter(x -> glyph.isInked(x, y));
    }
}
