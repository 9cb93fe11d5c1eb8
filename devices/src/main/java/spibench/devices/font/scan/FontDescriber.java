package spibench.devices.font.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.scan.internal.find.Candidate;
import spibench.devices.font.scan.internal.measure.CellReader;
import spibench.devices.font.scan.internal.measure.DigitSigns;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Indexes;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;
import spibench.devices.font.scan.internal.measure.UpperHalf;
import spibench.devices.font.scan.internal.place.LatinCheck;
import spibench.devices.font.scan.internal.place.NominalCell;
import spibench.devices.font.scan.internal.place.Placer;
import spibench.devices.font.scan.internal.place.Placer.Placed;
import spibench.devices.image.Image;

/** Gives placed candidates what a map needs: all their characters, a nominal size and a name that no other has. */
final class FontDescriber {
    /** The usual ASCII table has a slot for 7Fh. */
    private static final int USUAL_ASCII_SLOTS = 96;

    /** Up to this many slots of unknown glyphs belong to an ASCII table, if the next table starts just after them. */
    private static final int MOST_ASCII_SLOTS = 128;

    private final Dump dump;
    private final NavigableSet<Integer> starts;
    private final UpperHalf upperHalf = new UpperHalf();
    private final Map<String, Integer> namesUsed = new HashMap<>();

    /** {@code starts} holds the address of every table found, at which the table before it must end. */
    FontDescriber(Dump dump, Collection<Integer> starts) {
        this.dump = dump;
        this.starts = new TreeSet<>(starts);
        this.starts.add(dump.length());
    }

    FoundFont describe(Placed placed) {
        Candidate candidate = placed.candidate();
        Records records = candidate.records(dump, placed.address());
        List<Message> doubts = new ArrayList<>(candidate.doubts());
        GlyphIndex index = index(candidate, records, doubts);
        CellReader reader = new CellReader(dump, candidate.format());
        // The cell is cut around the ink of every glyph that is mapped, so that it loses no dot.
        GlyphFormat format =
                NominalCell.of(candidate.script(), candidate.format(), reader.inkBox(records, Indexes.assigned(index)));
        boolean touches = !index.isChinese()
                && !format.proportional()
                && reader.inkBox(
                                        records,
                                        index.slotOf(candidate.script() == Script.DIGITS ? '0' : 'E')
                                                .orElseThrow())
                                .width()
                        == format.width();
        FontTable table = new FontTable(name(index, format), placed.address(), format, index, touches ? 1 : 0, "");
        doubts.addAll(LatinCheck.doubts(candidate.script(), records, table));
        return new FoundFont(
                table,
                confidence(placed, doubts),
                candidate.likeness(),
                placed.alternatives(),
                samples(candidate, table),
                doubts);
    }

    /** The characters of the whole table. What is in doubt about them is added to {@code doubts}. */
    private GlyphIndex index(Candidate candidate, Records records, List<Message> doubts) {
        GlyphIndex known = candidate.index();
        // Measured from the middle, since other tables may lie in a gap among the symbols.
        int next = Objects.requireNonNull(starts.higher(records.addressOf(known.slots() / 2)));
        int room = (next - records.address()) / records.size();
        return switch (candidate.script()) {
            case HANZI -> Indexes.shortened(known, room);
            case DIGITS -> {
                DigitSigns.Reading signs = DigitSigns.read(records, candidate.format(), room);
                doubts.addAll(signs.doubts());
                yield signs.index();
            }
            case LATIN -> {
                if (known.slotOf('~').isEmpty()) {
                    yield known;
                }
                int first = known.characterAt(0).orElseThrow();
                boolean chains = records.addressOf(room) == next
                        && room <= MOST_ASCII_SLOTS
                        && Placer.usualLengths(candidate).contains(room);
                int usual = first == ' ' && room >= USUAL_ASCII_SLOTS ? USUAL_ASCII_SLOTS : known.slots();
                yield upperHalf
                        .identify(records, candidate.format(), first, room)
                        .orElseGet(() -> GlyphIndex.ascii(first, chains ? room : usual));
            }
        };
    }

    private String name(GlyphIndex index, GlyphFormat format) {
        boolean hasWidth = !index.isChinese() && !format.proportional();
        String name = FoundFont.charsetOf(index) + "-" + (hasWidth ? format.width() + "x" : "") + format.height()
                + (format.layout().bitsPerDot() > 1 ? "-gray" : "")
                + (index.isTraditional() ? "-traditional" : "");
        int uses = namesUsed.merge(name, 1, Integer::sum);
        return uses == 1 ? name : name + "-" + uses;
    }

    private static Confidence confidence(Placed placed, List<Message> doubts) {
        Candidate candidate = placed.candidate();
        long faults = Stream.of(
                        candidate.likeness() < candidate.script().clearLikeness(),
                        !placed.alternatives().isEmpty(),
                        !doubts.isEmpty())
                .filter(fault -> fault)
                .count();
        return faults == 0 ? Confidence.HIGH : faults == 1 ? Confidence.MEDIUM : Confidence.LOW;
    }

    private List<StoredGlyph> samples(Candidate candidate, FontTable table) {
        List<Integer> slots = candidate
                .script()
                .specimen()
                .chars()
                .flatMap(character -> table.index().slotOf(character).stream())
                .boxed()
                .toList();
        FontMap map = new FontMap(table.name(), List.of(table), List.of());
        return new FontReader(map, this::read, Monitor.SILENT).slots(table, slots);
    }

    private Image read(List<Range> ranges) {
        int start = ranges.stream().mapToInt(Range::start).min().orElse(0);
        int end = ranges.stream().mapToInt(Range::end).max().orElse(0);
        return Image.of(start, Arrays.copyOfRange(dump.bytes(), start, end));
    }
}
