package spibench.devices.font.scan.internal.find;

import java.util.Comparator;
import java.util.List;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * A table whose format is known, but whose address and length may still depend on its neighbours.
 *
 * @param script what it holds
 * @param format the stored cell
 * @param index the slots that are known to exist
 * @param starts the rising addresses of slot 0 that suit the glyphs about equally well
 * @param likeness how much its simple characters look like their templates
 * @param doubts what speaks against it
 */
public record Candidate(
        Script script,
        GlyphFormat format,
        GlyphIndex index,
        List<Start> starts,
        double likeness,
        List<Message> doubts) {
    /** An address, and how many rows' worth of dots it splits more than the best one. */
    public record Start(int address, double splitRows) {}

    public int lowestAddress() {
        return starts.get(0).address();
    }

    /** The address that splits its glyphs least. */
    public int bestAddress() {
        return starts.stream()
                .min(Comparator.comparingDouble(Start::splitRows))
                .orElseThrow()
                .address();
    }

    public Records records(Dump dump, int address) {
        return new Records(dump, address, format.recordSize());
    }

    Candidate withStarts(List<Start> fewer) {
        return new Candidate(script, format, index, fewer, likeness, doubts);
    }

    Candidate withDoubts(List<Message> others) {
        return new Candidate(script, format, index, starts, likeness, others);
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
