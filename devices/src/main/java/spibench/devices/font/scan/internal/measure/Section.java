package spibench.devices.font.scan.internal.measure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphIndex;

/** Some slots of a table, in rising order, with the ink that their characters should have. */
public final class Section {
    /** Fewer glyphs than this prove nothing. */
    private static final int FEWEST_GLYPHS = 24;

    private final int[] slots;
    private final int[] expected;

    public Section(GlyphIndex index, int[] slots) {
        this.slots = slots.clone();
        this.expected =
                Arrays.stream(slots).map(slot -> InkProfile.of(index, slot)).toArray();
    }

    public int firstSlot() {
        return slots[0];
    }

    public int endSlot() {
        return slots[slots.length - 1] + 1;
    }

    /**
     * How surely the records hold these characters: chance gives 0 ± 1.2, and real fonts 4 to 15. It is empty if the
     * font lacks nearly all of them.
     *
     * <p>The changes of ink from slot to slot are compared, and not the ink itself. Hanzi are often sorted by their
     * strokes, so the ink itself would also agree a few slots away.
     */
    public OptionalDouble agreement(Records records) {
        int[] present = IntStream.range(0, slots.length)
                .filter(i -> records.hasGlyph(slots[i]))
                .toArray();
        return present.length < FEWEST_GLYPHS ? OptionalDouble.empty() : OptionalDouble.of(agreement(records, present));
    }

    /** The same for a rough address, at which missing glyphs cannot be told; 0 outside the dump. */
    public double roughAgreement(Records records) {
        return records.from(firstSlot()).exist(endSlot() - firstSlot())
                ? agreement(records, IntStream.range(0, slots.length).toArray())
                : 0;
    }

    private double agreement(Records records, int[] places) {
        double[] found = new double[places.length - 1];
        double[] wanted = new double[places.length - 1];
        for (int i = 0; i < found.length; i++) {
            found[i] = records.ink(slots[places[i + 1]]) - records.ink(slots[places[i]]);
            wanted[i] = expected[places[i + 1]] - expected[places[i]];
        }
        return Correlation.of(found, wanted) * Math.sqrt(found.length);
    }
}
