package spibench.devices.font.scan;

import java.util.List;
import spibench.core.Message;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.StoredGlyph;

/**
 * A font that a scan found.
 *
 * @param table its entry in the map
 * @param confidence how sure the scan is
 * @param likeness how much its simple characters look as expected: 0 is chance, and real fonts reach 0.6 to 0.95
 * @param otherAddresses addresses that are nearly as likely, where the same glyphs lie elsewhere in their cells
 * @param samples a few of its glyphs, for a person to judge
 * @param doubts what the check of the whole table found against it
 */
public record FoundFont(
        FontTable table,
        Confidence confidence,
        double likeness,
        List<Integer> otherAddresses,
        List<StoredGlyph> samples,
        List<Message> doubts) {
    public FoundFont {
        otherAddresses = List.copyOf(otherAddresses);
        samples = List.copyOf(samples);
        doubts = List.copyOf(doubts);
    }

    /** A font against which nothing was found. */
    public FoundFont(
            FontTable table,
            Confidence confidence,
            double likeness,
            List<Integer> otherAddresses,
            List<StoredGlyph> samples) {
        this(table, confidence, likeness, otherAddresses, samples, List.of());
    }

    /** {@code ascii}, {@code digits}, {@code gb2312}, {@code gbk} (190 slots a row), {@code gb18030} or {@code unicode}. */
    public String charset() {
        return charsetOf(table.index());
    }

    static String charsetOf(GlyphIndex index) {
        return switch (index.order()) {
            case ASCII -> "ascii";
            case LIST -> index.slotOf('a').isPresent() ? "ascii" : "digits";
            case GBK_190 -> "gbk";
            case GBK, GB18030, GB18030_846 -> "gb18030";
            case UNICODE, UNICODE_HANZI -> "unicode";
            default -> "gb2312";
        };
    }
}
