package spibench.devices.font.scan.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.CodeRange;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;

/** Changes indexes. */
public final class Indexes {
    private Indexes() {}

    /** A Chinese index without its slots from this one on. */
    public static GlyphIndex shortened(GlyphIndex index, int slots) {
        if (slots >= index.slots()) {
            return index;
        }
        if (index.order() == SlotOrder.UNICODE) {
            int first = '一' - index.slotOf('一').orElseThrow();
            return GlyphIndex.unicode(List.of(new CodeRange(first, first + slots - 1, 0)));
        }
        GlyphIndex shorter = GlyphIndex.of(index.order(), slots);
        return index.isTraditional() ? shorter.traditional() : shorter;
    }

    /** The slots that a character stands for. The others may hold anything. */
    public static int[] assigned(GlyphIndex index) {
        return IntStream.range(0, index.slots())
                .filter(slot -> index.characterAt(slot).isPresent())
                .toArray();
    }
}
