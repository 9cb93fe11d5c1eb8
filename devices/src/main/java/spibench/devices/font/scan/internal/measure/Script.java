package spibench.devices.font.scan.internal.measure;

import java.util.stream.IntStream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;

/** The kinds of font table, each with the characters by which it is recognised. */
public enum Script {
    LATIN(0.5, 0.65, "Ag2&éǚ"),
    DIGITS(0.5, 0.6, "02:.,7"),
    HANZI(0.35, 0.5, "啊国，齄");

    /** A Chinese font is judged by runs of slots: a split glyph shows only together with its neighbour. */
    private static final int RUN_LENGTH = 94;

    /** Where the runs start. The first two, full-width ASCII and box lines, touch edges that no hanzi does. */
    private static final String RUN_STARTS = "！─啊汀亍";

    private final double leastLikeness;
    private final double clearLikeness;
    private final String specimen;

    Script(double leastLikeness, double clearLikeness, String specimen) {
        this.clearLikeness = clearLikeness;
        this.leastLikeness = leastLikeness;
        this.specimen = specimen;
    }

    /** Real faces, italics too, score above this. The less the ink alone proves, the more the shapes must. */
    public double leastLikeness() {
        return leastLikeness;
    }

    /** Upright faces score above this; italics, outlines and damaged tables may not. */
    public double clearLikeness() {
        return clearLikeness;
    }

    /** Characters to show to the user, from all over a table. The first starts a run of like characters. */
    public String specimen() {
        return specimen;
    }

    /** The mean likeness of the table's glyphs to the templates. */
    public double likeness(Records records, GlyphFormat format, GlyphIndex index) {
        return this == DIGITS
                ? new DigitShapes(records, format).likeness()
                : ShapeTemplate.likeness(
                        this == LATIN ? ShapeTemplate.LATIN : ShapeTemplate.HANZI,
                        index,
                        slot -> records.cell(slot, format));
    }

    /**
     * Neighbouring slots of like weight. Scattered ones would not do for a first look: a wrong address could seem
     * better just by trading their ink for a neighbour's.
     */
    public int[] run(GlyphIndex index, int length) {
        int first = index.slotOf(specimen.charAt(0)).orElseThrow();
        return IntStream.range(first, Math.min(first + length, index.slots())).toArray();
    }

    /** The slots to judge an address by, but not the first and last, into which a wrong one lets foreign bytes. */
    public int[] samples(GlyphIndex index) {
        IntStream slots = this != HANZI
                ? IntStream.range(0, index.slots())
                : RUN_STARTS
                        .chars()
                        .flatMap(start -> index.slotOf(start).stream())
                        .flatMap(start -> IntStream.range(start - 1, start + RUN_LENGTH));
        return slots.filter(slot -> slot > 0 && slot < index.slots() - 1).toArray();
    }
}
