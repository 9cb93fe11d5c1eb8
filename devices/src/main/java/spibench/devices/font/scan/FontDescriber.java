package spibench.devices.font.scan;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import spibench.devices.Monitor;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.scan.internal.find.Candidate;
import spibench.devices.font.scan.internal.measure.CellReader;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;
import spibench.devices.font.scan.internal.place.NominalCell;
import spibench.devices.font.scan.internal.place.Placer;
import spibench.devices.font.scan.internal.place.Placer.Placed;
import spibench.devices.image.Image;

/** Gives placed candidates what a map needs: a length, a nominal size and a name that no other has. */
final class FontDescriber {
    /** Upright faces score above this; italics, outlines and damaged tables may not. */
    private static final double CLEAR_LIKENESS = 0.65;

    /** The usual ASCII table has a slot for 7Fh. */
    private static final int USUAL_ASCII_SLOTS = 96;

    /** The longest table that is mapped whole. Beyond 9Fh, nothing says which code page the slots follow. */
    private static final int MOST_ASCII_SLOTS = 128;

    private final Dump dump;
    private final NavigableSet<Integer> starts;
    private final Map<String, Integer> namesUsed = new HashMap<>();

    /** {@code starts} holds the address of every table found, at which the table before it must end. */
    FontDescriber(Dump dump, Collection<Integer> starts) {
        this.dump = dump;
        this.starts = new TreeSet<>(starts);
        this.starts.add(dump.length());
    }

    FoundFont describe(Placed placed) {
        Candidate candidate = placed.candidate();
        Records records = new Records(dump, placed.address(), candidate.format().recordSize());
        GlyphIndex index = index(candidate, records);
        GlyphFormat format = candidate.format();
        int spacing = 0;
        if (candidate.script() != Script.HANZI) {
            CellReader reader = new CellReader(dump, format);
            int[] slots = IntStream.range(0, candidate.index().slots()).toArray();
            format = NominalCell.of(format, reader.inkBox(records, slots));
            boolean lettersTouch = !format.proportional()
                    && reader.inkBox(records, index.slotOf('E').orElseThrow()).width() == format.width();
            spacing = lettersTouch ? 1 : 0;
        }
        FontTable table = new FontTable(name(index, format), placed.address(), format, index, spacing, "");
        return new FoundFont(
                table, confidence(placed), candidate.likeness(), placed.alternatives(), specimen(candidate, table));
    }

    private GlyphIndex index(Candidate candidate, Records records) {
        GlyphIndex known = candidate.index();
        // Measured from the middle, since other tables may lie in a gap among the symbols.
        int next = Objects.requireNonNull(starts.higher(records.addressOf(known.slots() / 2)));
        int room = (next - records.address()) / records.size();
        return switch (candidate.script()) {
            case HANZI -> GlyphIndex.of(known.order(), Math.min(room, known.slots()));
            case DIGITS -> known;
            case LATIN -> {
                int first = known.characterAt(0).orElseThrow();
                boolean chains = records.addressOf(room) == next
                        && room <= MOST_ASCII_SLOTS
                        && Placer.usualLengths(candidate).contains(room);
                int usual = first == ' ' && room >= USUAL_ASCII_SLOTS ? USUAL_ASCII_SLOTS : known.slots();
                yield GlyphIndex.ascii(first, chains ? room : usual);
            }
        };
    }

    private String name(GlyphIndex index, GlyphFormat format) {
        boolean hasWidth = !index.isChinese() && !format.proportional();
        String name = FoundFont.charsetOf(index) + "-" + (hasWidth ? format.width() + "x" : "") + format.height()
                + (format.layout().bitsPerDot() > 1 ? "-gray" : "");
        int uses = namesUsed.merge(name, 1, Integer::sum);
        return uses == 1 ? name : name + "-" + uses;
    }

    private static Confidence confidence(Placed placed) {
        boolean clear = placed.candidate().likeness() >= CLEAR_LIKENESS;
        boolean settled = placed.alternatives().isEmpty();
        if (clear && settled) {
            return Confidence.HIGH;
        }
        return clear || settled ? Confidence.MEDIUM : Confidence.LOW;
    }

    private List<StoredGlyph> specimen(Candidate candidate, FontTable table) {
        List<Integer> slots = candidate
                .script()
                .specimen()
                .chars()
                .flatMap(character -> table.index().slotOf(character).stream())
                .boxed()
                .toList();
        FontMap map = new FontMap(table.name(), List.of(table), List.of());
        return new FontReader(map, ranges -> Image.of(0, dump.bytes()), Monitor.SILENT).slots(table, slots);
    }
}
