package spibench.devices.font.scan.internal.find;

import java.util.List;
import spibench.devices.Range;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * A table whose format is known, but whose address and length may still depend on its neighbours.
 *
 * @param script what it holds
 * @param format the stored cell
 * @param index the slots that are known to exist
 * @param starts the rising addresses of slot 0 that suit the glyphs about equally well
 * @param likeness how much its simple characters look like their templates
 */
public record Candidate(Script script, GlyphFormat format, GlyphIndex index, List<Start> starts, double likeness) {
    /** An address, and how many rows' worth of dots it splits more than the best one. */
    public record Start(int address, double splitRows) {}

    public int lowestAddress() {
        return starts.get(0).address();
    }

    public FontTable at(int address) {
        return new FontTable("candidate", address, format, index);
    }

    /** The bytes that are the table's at whichever of its addresses it lies. */
    public List<Range> claimed() {
        int first = lowestAddress();
        int slack = starts.get(starts.size() - 1).address() - first;
        return at(first).ranges().stream()
                .map(range -> Range.between(range.start() + slack, range.end()))
                .toList();
    }
}
