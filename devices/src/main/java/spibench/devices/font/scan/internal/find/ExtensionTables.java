package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/**
 * Genitop's half-width extension characters are '!' to '~' and 32 letters of pinyin, without a space. When they follow
 * an ASCII table of their own format, its blank slot for 7Fh passes for one. This gives the slot back.
 */
public final class ExtensionTables {
    public static final int SLOTS = 126;

    private ExtensionTables() {}

    /** The same candidates, in the same order of addresses, with each such table starting at its '!'. */
    public static List<Candidate> separate(Dump dump, List<Candidate> candidates) {
        List<Candidate> separated = new ArrayList<>(candidates);
        for (int i = 1; i < candidates.size(); i++) {
            Candidate before = candidates.get(i - 1);
            Candidate table = candidates.get(i);
            Records records = table.records(dump, table.lowestAddress()).from(1);
            if (borrowsSpace(table, before) && hasPinyin(records)) {
                separated.set(
                        i,
                        new Candidate(
                                Script.LATIN,
                                table.format(),
                                GlyphIndex.ascii('!', AsciiInk.PRINTABLE),
                                List.of(new Candidate.Start(records.address(), 0)),
                                table.likeness(),
                                table.doubts()));
            }
        }
        return separated;
    }

    private static boolean borrowsSpace(Candidate table, Candidate before) {
        return table.index().slotOf(' ').isPresent()
                && table.index().equals(before.index())
                && table.format().equals(before.format())
                && before.at(before.lowestAddress()).range().end() == table.lowestAddress();
    }

    /** After a real ASCII table's '~' comes a blank 7Fh or the next table's space, with no ink but its width. */
    private static boolean hasPinyin(Records records) {
        return records.haveWidths(SLOTS)
                && IntStream.range(AsciiInk.PRINTABLE, SLOTS).allMatch(slot -> records.ink(slot) > Byte.SIZE);
    }
}
