package spibench.devices.font.scan;

import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;

/** The kinds of font table, each with the characters that vouch for it. */
enum Script {
    LATIN(0.5, "Ag2&"),
    DIGITS(0.6, "0279"),
    HANZI(0.4, "啊中，齄");

    /** A Chinese font is judged by runs of slots: a torn glyph shows only together with its neighbour. */
    private static final int RUN_LENGTH = 94;

    /** Where the runs start. The first two, full-width ASCII and box lines, touch edges that no hanzi does. */
    private static final String RUN_STARTS = "！─啊汀亍";

    private final double leastLikeness;
    private final String specimen;

    Script(double leastLikeness, String specimen) {
        this.leastLikeness = leastLikeness;
        this.specimen = specimen;
    }

    /** Real faces, italics too, score above this. The less the ink alone proves, the more the shapes must. */
    double leastLikeness() {
        return leastLikeness;
    }

    /** Characters to show to the user, from all over a table. The first starts a run of like characters. */
    String specimen() {
        return specimen;
    }

    /** The mean likeness of the table's glyphs to the sketches. */
    double likeness(Records records, GlyphFormat format, GlyphIndex index) {
        List<Sketch> sketches = switch (this) {
            case LATIN -> Sketch.LATIN;
            case DIGITS -> Sketch.DIGITS;
            case HANZI -> Sketch.HANZI;
        };
        // The whole cell is judged: cut to a glyph's width, several squeezed copies side by side would pass for one.
        GlyphFormat cell = new GlyphFormat(format.width(), format.height(), format.layout(), false);
        int prefix = format.recordSize() - cell.recordSize();
        return sketches.stream()
                .mapToDouble(sketch -> {
                    int slot = index.slotOf(sketch.character()).orElseThrow();
                    return sketch.likeness(cell.decode(records.dump().bytes(), records.addressOf(slot) + prefix));
                })
                .average()
                .orElseThrow();
    }

    /**
     * Neighbouring slots of like weight. Scattered ones would not do for a first look: a wrong address could seem
     * better just by trading their ink for a neighbour's.
     */
    int[] run(GlyphIndex index, int length) {
        int first = index.slotOf(specimen.charAt(0)).orElseThrow();
        return IntStream.range(first, Math.min(first + length, index.slots())).toArray();
    }

    /** The slots to judge an address by, but not the first and last, into which a wrong one lets foreign bytes. */
    int[] samples(GlyphIndex index) {
        IntStream slots = this != HANZI
                ? IntStream.range(0, index.slots())
                : RUN_STARTS
                        .chars()
                        .flatMap(start -> index.slotOf(start).stream())
                        .flatMap(start -> IntStream.range(start - 1, start + RUN_LENGTH));
        return slots.filter(slot -> slot > 0 && slot < index.slots() - 1).toArray();
    }
}
