package spibench.devices.font.scan.internal.find;

import java.util.List;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.InkContrast;
import spibench.devices.font.scan.internal.measure.Records;

/** Works out, from the rough address of its hanzi, which symbols come before them and which characters after. */
final class HanziOrder {
    /** The first hanzi of GB2312. */
    private static final char FIRST = '啊';

    /** The last of its common ones. */
    private static final char LAST_OF_LEVEL_1 = '座';

    /** The first full-width form of ASCII. That row is in every order that has symbols at all. */
    private static final char FIRST_FULL_WIDTH = '！';

    /** One order for each known distance from the first slot to the first hanzi. */
    private static final List<SlotOrder> WITH_SYMBOLS =
            List.of(SlotOrder.GB2312, SlotOrder.GB2312_376, SlotOrder.GB2312_662, SlotOrder.GB18030, SlotOrder.HZK);

    private static final String THIN_LINES = "─│┌┐└┘├┤┬┴┼";
    private static final String THICK_LINES = "━┃┏┓┗┛┣┫┳┻╋";

    private HanziOrder() {}

    /** A table and the rough place of its first slot. */
    record Layout(GlyphIndex index, Records records) {}

    /** For hanzi in the order of GB2312, of which 啊 is the first record. */
    static Layout around(Records hanzi) {
        SlotOrder order = SlotOrder.GB2312_HANZI;
        double best = 0;
        for (SlotOrder tried : WITH_SYMBOLS) {
            double match = AsciiInk.match(hanzi.from(slot(tried, FIRST_FULL_WIDTH) - slot(tried, FIRST)));
            // The address is rough, so a table at the very start of the dump may seem to begin just before it.
            if (match > best && hanzi.from(1 - slot(tried, FIRST)).exist(1)) {
                order = tried;
                best = match;
            }
        }
        Records records = hanzi.from(-slot(order, FIRST));
        if (order == SlotOrder.GB2312) {
            order = variantOf846(records);
        }
        return new Layout(withLength(order, records), records);
    }

    private static SlotOrder variantOf846(Records records) {
        if (HanziBlock.GBK.in(SlotOrder.GB18030_846).holds(records)) {
            return SlotOrder.GB18030_846;
        }
        boolean rowA9IsEarly = hasLines(SlotOrder.GB2312_376_GAP, records) && !hasLines(SlotOrder.GB2312, records);
        return rowA9IsEarly ? SlotOrder.GB2312_376_GAP : SlotOrder.GB2312;
    }

    private static boolean hasLines(SlotOrder order, Records records) {
        return new InkContrast(GlyphIndex.of(order), THIN_LINES, THICK_LINES).holds(records);
    }

    private static GlyphIndex withLength(SlotOrder order, Records records) {
        if (!HanziBlock.LEVEL_2.in(order).holds(records)) {
            return GlyphIndex.of(order, slot(order, LAST_OF_LEVEL_1) + 1);
        }
        boolean mayHaveFourBytes = order == SlotOrder.GB18030 || order == SlotOrder.GB18030_846;
        if (!mayHaveFourBytes || HanziBlock.EXTENSION_A.in(order).holds(records)) {
            return GlyphIndex.of(order);
        }
        return order == SlotOrder.GB18030 ? GlyphIndex.of(SlotOrder.GBK) : GlyphIndex.of(order, slot(order, '㐀'));
    }

    private static int slot(SlotOrder order, char character) {
        return GlyphIndex.of(order).slotOf(character).orElseThrow();
    }
}
