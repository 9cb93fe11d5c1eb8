package spibench.devices.font.scan.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import spibench.devices.Range;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Formats;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/** Finds proportional tables that start at '!', and so have no blank space to mark their start. */
public final class ExtensionFinder {
    private static final GlyphIndex PRINTABLE = GlyphIndex.ascii('!', AsciiInk.PRINTABLE);

    private final Dump dump;
    private final NavigableMap<Integer, List<GlyphFormat>> formats = Formats.usualProportional();
    private final int[] sizes = formats.keySet().stream().mapToInt(size -> size).toArray();
    private final Aligner aligner = new Aligner(Script.LATIN, PRINTABLE);

    public ExtensionFinder(Dump dump) {
        this.dump = dump;
    }

    /** The tables that lie wholly in this part of the dump. */
    public List<Candidate> find(Range part) {
        List<Candidate> found = new ArrayList<>();
        for (int at = part.start(); at + PRINTABLE.slots() * sizes[0] <= part.end(); at++) {
            if (Records.isWidth(dump, at)) {
                tableAt(at, part.end()).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Candidate> tableAt(int address, int limit) {
        for (int i = 0; i < sizes.length && address + PRINTABLE.slots() * sizes[i] <= limit; i++) {
            if (Records.isWidth(dump, address + sizes[i]) && AsciiInk.match(dump, address, sizes[i]) > 0) {
                Records records = new Records(dump, address, sizes[i]);
                if (records.haveWidths(PRINTABLE.slots())) {
                    return aligner.align(formats.getOrDefault(sizes[i], List.of()), List.of(records));
                }
            }
        }
        return Optional.empty();
    }
}
