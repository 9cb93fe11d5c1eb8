package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.InkContrast;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/** Finds Chinese fonts by sliding the ink pattern of their common hanzi along the dump, for each record size. */
public final class HanziFinder {
    /** The pattern shows as long as the address is right to within a sixth of a record. */
    private static final int TRIES_PER_RECORD = 3;

    /** So many hanzi in a row are checked for even ink. */
    private static final int EVEN_RUN = 200;

    /** Well over three in four hanzi are within this factor of the mean ink. Slices of larger glyphs or pictures vary far more. */
    private static final double EVEN_FACTOR = 1.6;

    private HanziFinder() {}

    public static List<Candidate> find(Dump dump) {
        List<Candidate> found = new ArrayList<>();
        for (SlotOrder order : List.of(SlotOrder.GB2312_HANZI, SlotOrder.UNICODE_HANZI)) {
            // GBK is in the order of Unicode, so its pairs stay neighbours there, and those of GB2312 do not.
            InkContrast common = (order == SlotOrder.UNICODE_HANZI ? HanziBlock.GBK : HanziBlock.LEVEL_1).in(order);
            int first = GlyphIndex.of(order).slotOf('啊').orElseThrow();
            Formats.hanzi().forEach((size, formats) -> {
                for (Records hanzi : matches(dump, common, first, size)) {
                    examine(order, hanzi, formats).ifPresent(found::add);
                }
            });
        }
        return found;
    }

    private static List<Records> matches(Dump dump, InkContrast common, int first, int size) {
        List<Records> matches = new ArrayList<>();
        int step = size / TRIES_PER_RECORD;
        for (int at = 0; at < dump.length(); at += step) {
            if (common.holds(dump, at, size) && isEvenlyInked(new Records(dump, at, size), first)) {
                matches.add(new Records(dump, at, size)
                        .nearby(size).stream()
                                .filter(common::holds)
                                .max(Comparator.comparingInt(common::strength))
                                .orElseThrow());
                at += 2 * size;
            }
        }
        return matches;
    }

    /** Among millions of tries some pass the contrast by chance. This spares them the alignment. */
    private static boolean isEvenlyInked(Records records, int firstSlot) {
        Records run = records.from(firstSlot);
        if (!run.exist(EVEN_RUN)) {
            return false;
        }
        double mean = IntStream.range(0, EVEN_RUN).map(run::ink).average().orElseThrow();
        long even = IntStream.range(0, EVEN_RUN)
                .map(run::ink)
                .filter(ink -> ink < mean * EVEN_FACTOR && ink > mean / EVEN_FACTOR)
                .count();
        return 4 * even > 3 * EVEN_RUN;
    }

    private static Optional<Candidate> examine(SlotOrder order, Records hanzi, List<GlyphFormat> formats) {
        HanziOrder.Layout layout = order == SlotOrder.UNICODE_HANZI
                ? new HanziOrder.Layout(GlyphIndex.of(order), hanzi)
                : HanziOrder.around(hanzi);
        Records records = layout.records();
        GlyphIndex index = layout.index();
        int room = Math.round((records.dump().length() - records.address()) / (float) records.size());
        if (room < index.slots()) {
            index = GlyphIndex.of(index.order(), room - 1);
        }
        return new Aligner(Script.HANZI, index).align(formats, records.nearby(records.size() / 2));
    }
}
