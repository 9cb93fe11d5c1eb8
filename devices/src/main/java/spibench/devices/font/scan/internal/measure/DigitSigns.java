package spibench.devices.font.scan.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;

/** Reads the signs that follow the ten digits. Makers put them in any order, so each is told by its shape. */
public final class DigitSigns {
    private static final String DIGITS = "0123456789";
    private static final String SMALL_SIGNS = ".,:'";
    private static final char UNKNOWN = (char) GlyphIndex.NO_CHARACTER;

    /** The longest digit table that is known has 20 slots. */
    private static final int MOST_SLOTS = 24;

    private final Records records;
    private final GlyphFormat format;
    private final DigitShapes shapes;

    /** The box of the '0', against which the signs are measured. */
    private final Box zero;

    /** The slots whose large signs are not clearly told from their rivals. */
    private final List<Integer> unsure = new ArrayList<>();

    /** The characters of a table, and what is in doubt about them. */
    public record Reading(GlyphIndex index, List<Message> doubts) {}

    private DigitSigns(Records records, GlyphFormat format) {
        this.records = records;
        this.format = format;
        this.shapes = new DigitShapes(records, format);
        this.zero = Box.around(shapes.upright(0));
    }

    /** Reads a table that starts with the ten digits, and has room for so many slots. */
    public static Reading read(Records records, GlyphFormat format, int room) {
        DigitSigns signs = new DigitSigns(records, format);
        String characters = signs.read(Math.min(room, MOST_SLOTS));
        String unsure = signs.unsure.stream()
                .filter(slot -> slot < characters.length() && characters.charAt(slot) != UNKNOWN)
                .map(slot -> characters.substring(slot, slot + 1))
                .collect(Collectors.joining(" "));
        return new Reading(
                GlyphIndex.list(characters),
                unsure.isEmpty()
                        ? List.of()
                        : List.of(Message.of("The shapes of these signs are not clear: {signs}", unsure)));
    }

    /** Widths show where a proportional table ends. A fixed one ends with its last sign that can be read. */
    private String read(int room) {
        StringBuilder characters = new StringBuilder(DIGITS);
        for (int slot = DIGITS.length(); slot < room; slot++) {
            char sign = signIn(slot);
            boolean hasWidth = format.proportional() && Records.isWidth(records.dump(), records.addressOf(slot));
            boolean lostWidth = records.dump().ink(records.addressOf(slot), 2) == 0 && SMALL_SIGNS.indexOf(sign) >= 0;
            if (!hasWidth && (sign == UNKNOWN || sign == ' ' || (format.proportional() && !lostWidth))) {
                break;
            }
            characters.append(sign);
        }
        separateStopAndComma(characters);
        for (int slot = 0; slot < characters.length(); slot++) {
            if (characters.indexOf(characters.substring(slot, slot + 1)) < slot) {
                characters.setCharAt(slot, UNKNOWN);
            }
        }
        return characters.toString();
    }

    private char signIn(int slot) {
        Glyph glyph = shapes.upright(slot);
        Box box = Box.around(glyph);
        if (box.area() == 0) {
            return ' ';
        }
        double top = (box.top() - zero.top()) / (double) zero.height();
        double bottom = (box.bottom() - zero.top()) / (double) zero.height();
        boolean narrow = box.width() <= 0.75 * zero.width();
        int[] gaps = gapsIn(glyph, box);
        if (gaps.length > 0) {
            // The gap of ? and ! starts lower.
            boolean twoDots = gaps.length == 1 && gaps[0] - box.top() <= 0.55 * box.height();
            return narrow && twoDots && isColon(top, bottom) ? ':' : UNKNOWN;
        }
        if (bottom - top <= 0.3 && box.width() >= box.height() && top > 0.25 && bottom < 0.85) {
            return '-';
        }
        return smallSign(glyph, box, top, bottom).filter(sign -> narrow).orElseGet(() -> largeSign(slot, glyph, box));
    }

    /** Where each run of blank rows inside a box starts. Only the colon has one; slices of other data have many. */
    private static int[] gapsIn(Glyph glyph, Box box) {
        IntPredicate blank = y -> IntStream.range(box.left(), box.right()).allMatch(x -> glyph.level(x, y) == 0);
        return IntStream.range(box.top() + 1, box.bottom())
                .filter(y -> blank.test(y) && !blank.test(y - 1))
                .toArray();
    }

    /** {@code top} and {@code bottom} count from 0 at the top of the digits to 1 at their foot. */
    private static boolean isColon(double top, double bottom) {
        return top >= -0.05 && top < 0.55 && bottom > 0.55 && bottom <= 1.1;
    }

    private Optional<Character> smallSign(Glyph glyph, Box box, double top, double bottom) {
        if (top >= 0.55 && top < 1 && bottom >= 0.85) {
            return Optional.of(bottom > 1.08 || bottom - top > 0.33 ? ',' : '.');
        }
        if (top <= 0.2 && bottom > 0 && bottom <= 0.6) {
            return Optional.of(isRing(glyph, box) ? '°' : '\'');
        }
        return Optional.empty();
    }

    private boolean isRing(Glyph glyph, Box box) {
        return box.width() >= Math.max(3, 0.35 * zero.width())
                && (box.height() <= 1.6 * box.width() || 2 * box.width() >= zero.width())
                && !glyph.isInked(box.left() + box.width() / 2, box.top() + box.height() / 2);
    }

    private char largeSign(int slot, Glyph glyph, Box box) {
        if (2 * box.height() < zero.height()
                || 2 * box.height() > 3 * zero.height()
                || 2 * records.ink(slot) > 3 * records.ink(8)
                || records.runs(slot) > 2 * records.runs(8)) {
            return UNKNOWN;
        }
        LargeSign sign = new LargeSign(glyph, zero.height());
        char best = sign.character();
        // With no width and no sign before it, nothing says that the table goes on.
        if (!format.proportional() && slot == DIGITS.length() && "+/%".indexOf(best) < 0) {
            return UNKNOWN;
        }
        if (!sign.isSurely(best)) {
            unsure.add(slot);
        }
        return best;
    }

    /** Of two marks at the foot, the comma is the one that reaches lower, or is higher, or has more ink. */
    private void separateStopAndComma(StringBuilder characters) {
        List<Integer> marks = IntStream.range(0, characters.length())
                .filter(slot -> characters.charAt(slot) == '.' || characters.charAt(slot) == ',')
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(slot -> boxOf(slot).bottom())
                        .thenComparingInt(slot -> boxOf(slot).height())
                        .thenComparingInt(records::ink))
                .toList();
        if (marks.size() == 2) {
            characters.setCharAt(marks.get(0), '.');
            characters.setCharAt(marks.get(1), ',');
        }
    }

    private Box boxOf(int slot) {
        return Box.around(shapes.upright(slot));
    }
}
