package spibench.devices.font.scan.internal.find;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.font.CodeRange;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.InkContrast;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Section;

/** Orders in which the common hanzi lie at the same distances from each other, so that one search finds them all. */
enum OrderFamily {
    GB2312(
            GlyphIndex.of(SlotOrder.GB2312_HANZI),
            Stream.of(
                            SlotOrder.GB2312_HANZI,
                            SlotOrder.GB2312_NO_GAP,
                            SlotOrder.GB2312,
                            SlotOrder.GB2312_376,
                            SlotOrder.GB2312_376_GAP,
                            SlotOrder.GB2312_662,
                            SlotOrder.HZK,
                            SlotOrder.GBK,
                            SlotOrder.GB18030,
                            SlotOrder.GB18030_846)
                    .map(GlyphIndex::of)),
    GBK_190(GlyphIndex.of(SlotOrder.GBK_190), Stream.of(GlyphIndex.of(SlotOrder.GBK_190))),
    UNICODE(
            ranges("4E00-9FA5"),
            Stream.of(
                    ranges("4E00-9FA5"),
                    GlyphIndex.of(SlotOrder.UNICODE_HANZI),
                    ranges("3400-9FA5"),
                    ranges("0000-9FA5"),
                    ranges("0000-FFFF"),
                    ranges("0020-9FA5"),
                    ranges("0020-FFFF"),
                    ranges("3000-9FA5"),
                    ranges("3000-FFFF"),
                    ranges("4E00-FFFF")));

    /** The first hanzi of GB2312, which every Chinese font has. */
    private static final char FIRST = '啊';

    private static final int PROBE_GLYPHS = 400;

    @SuppressWarnings("ImmutableEnumChecker") // An index is immutable.
    private final GlyphIndex base;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<GlyphIndex> members;

    OrderFamily(GlyphIndex base, Stream<GlyphIndex> members) {
        this.base = base;
        this.members = members.toList();
    }

    /** The orders. Where the glyphs suit several equally, the earlier one claims fewer bytes or is more usual. */
    List<GlyphIndex> members() {
        return members;
    }

    /**
     * A test quick enough for every address. Its hanzi are common, and the same in traditional fonts. The two of a
     * pair lie close together, so that a blank region followed by a busy one does not pass.
     */
    InkContrast contrast() {
        return this == UNICODE
                ? new InkContrast(base, "一入小少十心工土父欠士大行火汀穴斤臼示王木矛戈支", "事儡孽履勤彝巍囊爵檀塘娜蠢煽毫穗曙臃硼瓤最瞻懂攫")
                : new InkContrast(base, "一人二八丁小卞十介勺久六父七乙下火之力亡刀土工水", "腰瓤翻霸董蟹鞭誓酵膳攫榴覆譬臃檄霍肇儡巍戴嚏羹髓");
    }

    /** Common hanzi by which a match is confirmed and its address is refined. */
    Section probe() {
        GlyphIndex common = GlyphIndex.of(SlotOrder.GB2312_HANZI);
        return new Section(
                base,
                IntStream.range(0, common.slotOf('座').orElseThrow())
                        .map(slot -> base.slotOf(common.characterAt(slot).orElseThrow())
                                .orElseThrow())
                        .sorted()
                        .skip(1)
                        .limit(PROBE_GLYPHS)
                        .toArray());
    }

    /** Where a member's table starts, if {@link #contrast} and {@link #probe} hold for these records. */
    Records startOf(GlyphIndex member, Records match) {
        return match.from(
                base.slotOf(FIRST).orElseThrow() - member.slotOf(FIRST).orElseThrow());
    }

    private static GlyphIndex ranges(String range) {
        return GlyphIndex.unicode(CodeRange.parse(List.of(range)));
    }
}
