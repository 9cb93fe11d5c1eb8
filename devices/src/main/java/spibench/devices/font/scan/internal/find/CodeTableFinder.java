package spibench.devices.font.scan.internal.find;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.font.CodeRange;
import spibench.devices.font.CodeTable;
import spibench.devices.font.CodeTable.Kind;
import spibench.devices.font.UnicodeStyle;
import spibench.devices.font.scan.internal.measure.Dump;

/** Finds code tables by their entries, which the standards fix. */
public final class CodeTableFinder {
    /** The entries of these characters and their successors are sought. There are two in case a byte is lost. */
    private static final List<Character> ANCHORS = List.of('一', '三');

    private static final int ANCHOR_BYTES = 4;

    /** Entries from the anchor on that are compared before a whole table is. */
    private static final int PREVIEW_ENTRIES = 200;

    /** A table for GB2312 alone still has nearly all of its 6763 hanzi right. */
    private static final int FEWEST_RIGHT = 6000;

    /** Lost bytes and vendors' own choices spoil a few entries. More than one in this many is another layout. */
    private static final int RIGHT_PER_WRONG = 40;

    /** What makers write for a character that they leave out: 0000, FFFF, or a question mark in either byte. */
    private static final Set<Integer> EMPTY_ENTRIES = Set.of(0, 0xFFFF, 0x003F, 0x3F00);

    private final Dump dump;

    /** A known layout at address 0, and what it should hold. */
    private record Template(CodeTable table, ByteBuffer contents) {
        Template(CodeTable table) {
            this(table, ByteBuffer.wrap(table.standardContents()));
        }
    }

    /** A table, and the share of its entries that agree with the standard. */
    public record Found(CodeTable table, double agreement) {}

    private record Tally(int right, int wrong) {
        double agreement() {
            return right / (double) (right + wrong);
        }

        boolean isConvincing() {
            return right >= FEWEST_RIGHT && wrong * RIGHT_PER_WRONG <= right;
        }
    }

    private record Match(CodeTable table, Tally tally, int score) {}

    private CodeTableFinder(Dump dump) {
        this.dump = dump;
    }

    public static List<Found> find(Dump dump) {
        CodeTableFinder finder = new CodeTableFinder(dump);
        String text = new String(dump.bytes(), StandardCharsets.ISO_8859_1);
        List<Match> matches = templates()
                .flatMap(template -> finder.addresses(template, text).stream()
                        .flatMap(address -> finder.match(template, address).stream()))
                .sorted(Comparator.comparingInt(Match::score).reversed())
                .toList();
        List<Found> found = new ArrayList<>();
        for (Match match : matches) {
            Range range = match.table().range();
            if (found.stream()
                    .noneMatch(better -> isMostlyIn(range, better.table().range()))) {
                found.add(new Found(match.table(), match.tally().agreement()));
            }
        }
        Stream.of(Kind.UNICODE_PAIRS, Kind.GBK_PAIRS)
                .forEach(kind -> found.addAll(new PairTableFinder(dump, kind).find(text)));
        found.sort(Comparator.comparingInt(table -> table.table().address()));
        return found;
    }

    private static boolean isMostlyIn(Range range, Range other) {
        return 2 * range.intersection(other).length() > range.length();
    }

    private static Stream<Template> templates() {
        // In three ranges, so that a table which starts or ends with the hanzi is found too.
        List<CodeRange> plain = CodeRange.parse(List.of("0000-4DFF", "4E00-9FA5", "9FA6-FFFF"));
        return Stream.of(
                        Stream.of(UnicodeStyle.values()).map(style -> CodeTable.unicode(0, style.ranges())),
                        Stream.of(Kind.UNICODE, Kind.UNICODE_LITTLE_ENDIAN).map(kind -> new CodeTable(kind, 0, plain)),
                        Stream.of(Kind.BIG5, Kind.GB2312_TO_UNICODE).map(kind -> new CodeTable(kind, 0, List.of())))
                .flatMap(tables -> tables)
                .map(Template::new);
    }

    /** Where the template would start, going by each place that an anchor occurs. It may be before the dump. */
    private Set<Integer> addresses(Template template, String text) {
        Set<Integer> addresses = new TreeSet<>();
        for (char character : ANCHORS) {
            int entry = template.table().entryOf(character).orElseThrow().start();
            String anchor = new String(template.contents().array(), entry, ANCHOR_BYTES, StandardCharsets.ISO_8859_1);
            for (int at = text.indexOf(anchor); at >= 0; at = text.indexOf(anchor, at + 2 * PREVIEW_ENTRIES)) {
                Tally preview = tally(template, at - entry, new Range(entry, 2 * PREVIEW_ENTRIES));
                if (preview.right() > preview.wrong()) {
                    addresses.add(at - entry);
                }
            }
        }
        return addresses;
    }

    private Optional<Match> match(Template template, int address) {
        CodeTable table = template.table();
        if (table.kind().hasRanges()) {
            return matchRanges(template, address);
        }
        Tally tally = tally(template, address, table.range());
        return tally.isConvincing() && dump.holds(address, table.range().length())
                ? Optional.of(new Match(new CodeTable(table.kind(), address, List.of()), tally, tally.right()))
                : Optional.empty();
    }

    /** Keeps the ranges that are really there, so that a style never seen before still yields its hanzi. */
    private Optional<Match> matchRanges(Template template, int address) {
        List<CodeRange> kept = new ArrayList<>();
        int right = 0;
        int wrong = 0;
        int score = 0;
        for (CodeRange range : template.table().ranges()) {
            Range bytes = Range.between(2 * range.firstEntry(), 2 * range.endEntry());
            Tally tally = tally(template, address, bytes);
            score += tally.right() - tally.wrong();
            if (tally.right() > tally.wrong() && dump.holds(address + bytes.start(), bytes.length())) {
                kept.add(range);
                right += tally.right();
                wrong += tally.wrong();
            }
        }
        Tally total = new Tally(right, wrong);
        return total.isConvincing()
                ? Optional.of(new Match(table(template.table().kind(), address, kept), total, score))
                : Optional.empty();
    }

    /** The table of these ranges alone. Ranges that continue each other become one. */
    private static CodeTable table(Kind kind, int address, List<CodeRange> ranges) {
        int skipped = ranges.get(0).firstEntry();
        List<CodeRange> joined = new ArrayList<>();
        for (CodeRange range : ranges) {
            int last = joined.size() - 1;
            CodeRange moved = new CodeRange(range.first(), range.last(), range.firstEntry() - skipped);
            if (last >= 0
                    && joined.get(last).last() + 1 == moved.first()
                    && joined.get(last).endEntry() == moved.firstEntry()) {
                joined.set(
                        last,
                        new CodeRange(
                                joined.get(last).first(),
                                moved.last(),
                                joined.get(last).firstEntry()));
            } else {
                joined.add(moved);
            }
        }
        return new CodeTable(kind, address + 2 * skipped, joined);
    }

    /** A table may map fewer characters than the standard, or more. Those entries are neither right nor wrong. */
    private Tally tally(Template template, int address, Range bytes) {
        int right = 0;
        int wrong = 0;
        for (int offset = bytes.start(); offset < bytes.end(); offset += 2) {
            int at = address + offset;
            int code = dump.holds(at, 2) ? dump.at(at) << 8 | dump.at(at + 1) : 0;
            int standard = template.contents().getChar(offset);
            if (!EMPTY_ENTRIES.contains(code) && standard != 0) {
                right += code == standard ? 1 : 0;
                wrong += code == standard ? 0 : 1;
            }
        }
        return new Tally(right, wrong);
    }
}
