package spibench.tools.cli.font;

import com.google.gson.annotations.SerializedName;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.CodeTable;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.internal.render.Typesetter;
import spibench.devices.font.scan.Confidence;
import spibench.devices.font.scan.FontScan;
import spibench.devices.font.scan.FoundCodeTable;
import spibench.devices.font.scan.FoundFont;
import spibench.devices.font.scan.Unexplained;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;

/** What {@code font scan} found. A class and not a record, so that the drawings can stay out of the JSON. */
final class ScanReport implements Report {
    private static final int COLUMNS = 100;

    private final int size;
    private final @Nullable Path map;
    private final List<Entry> tables;
    private final List<Region> unexplained;
    private final transient List<FoundFont> fonts;
    private final transient boolean withSamples;

    /** A code table has no glyphs, so its width and height are 0. */
    private record Entry(
            String name,
            String charset,
            int address,
            int size,
            int width,
            int height,
            boolean proportional,
            @Nullable GlyphLayout layout,
            @Nullable SlotOrder index,
            int slots,
            Confidence confidence,
            double score,
            List<Integer> otherAddresses,
            List<Sample> samples) {
        static Entry of(FoundFont found) {
            FontTable font = found.table();
            GlyphFormat format = font.format();
            return new Entry(
                    font.name(),
                    found.charset(),
                    font.address(),
                    font.range().length(),
                    format.width(),
                    format.height(),
                    format.proportional(),
                    format.layout(),
                    font.index().order(),
                    font.index().slots(),
                    found.confidence(),
                    rounded(found.likeness()),
                    found.otherAddresses(),
                    found.samples().stream().map(Sample::of).toList());
        }

        static Entry of(FoundCodeTable found) {
            CodeTable table = found.table();
            int size = table.range().length();
            return new Entry(
                    table.name(),
                    table.name(),
                    table.address(),
                    size,
                    0,
                    0,
                    false,
                    null,
                    null,
                    size / 2,
                    Confidence.HIGH,
                    rounded(found.agreement()),
                    List.of(),
                    List.of());
        }

        private static double rounded(double share) {
            return Math.round(100 * share) / 100.0;
        }

        String dots() {
            if (layout == null) {
                return "";
            }
            return proportional ? height + " proportional" : width + "x" + height;
        }
    }

    private record Sample(@SerializedName("char") String character, List<String> rows) {
        static Sample of(StoredGlyph stored) {
            return new Sample(
                    Character.toString(stored.codePoint().orElseThrow()),
                    stored.glyph().rows());
        }
    }

    private record Region(int address, int size, Unexplained.Contents contents) {}

    ScanReport(FontScan scan, @Nullable Path map, boolean withSamples) {
        this.size = scan.length();
        this.map = map;
        this.tables = Stream.concat(
                        scan.fonts().stream().map(Entry::of),
                        scan.codeTables().stream().map(Entry::of))
                .sorted(Comparator.comparingInt(Entry::address))
                .toList();
        this.unexplained = scan.unexplained().stream()
                .map(part -> new Region(part.range().start(), part.range().length(), part.contents()))
                .toList();
        this.fonts = scan.fonts();
        this.withSamples = withSamples;
    }

    @Override
    public void print(PrintWriter out) {
        if (withSamples) {
            fonts.forEach(font -> printSamples(font, out));
        }
        if (!tables.isEmpty()) {
            printTables(out);
        }
        if (!unexplained.isEmpty()) {
            Table regions = new Table("Unexplained", "Size", "Looks like");
            unexplained.forEach(region -> regions.row(
                    new Range(region.address(), region.size()),
                    Numbers.size(region.size()),
                    Names.of(region.contents())));
            regions.print(out);
            out.println();
        }
        out.println(Table.printable(summary()));
    }

    private static void printSamples(FoundFont font, PrintWriter out) {
        DotArt art = DotArt.suiting(font.table().format().layout().bitsPerDot() > 1);
        List<StoredGlyph> fitting = Typesetter.wrap(List.of(font.samples()), COLUMNS / art.columnsPerDot())
                .get(0);
        String characters =
                fitting.stream().map(sample -> Sample.of(sample).character()).collect(Collectors.joining());
        out.println(font.table().name() + " should read: " + characters);
        art.lines(Typesetter.page(List.of(fitting), 0)).forEach(out::println);
        out.println();
    }

    private void printTables(PrintWriter out) {
        Table table = new Table("Name", "Addresses", "Dots", "Layout", "Index", "Slots", "Confidence");
        for (Entry entry : tables) {
            table.row(
                    entry.name(),
                    new Range(entry.address(), entry.size()),
                    entry.dots(),
                    entry.layout() == null ? "" : Names.of(entry.layout()),
                    entry.index() == null ? "" : Names.of(entry.index()),
                    entry.slots(),
                    String.format(Locale.ROOT, "%s (%.2f)", Names.of(entry.confidence()), entry.score()));
        }
        table.print(out);
        out.println();
        for (Entry entry : tables) {
            if (!entry.otherAddresses().isEmpty()) {
                out.println(entry.name() + " may instead start at "
                        + entry.otherAddresses().stream().map(Numbers::address).collect(Collectors.joining(" or "))
                        + ", which would only move its glyphs within their cells.");
                out.println();
            }
        }
    }

    private String summary() {
        if (tables.isEmpty()) {
            return "Found no font table in " + Numbers.size(size) + ", and wrote no map."
                    + " The fonts may be compressed or scrambled, or the dump may be a bad read.";
        }
        String found = "Found " + Numbers.count(tables.size(), "table") + " in " + Numbers.size(size) + ". ";
        return found
                + (map == null
                        ? "Add -o FILE to save them as a map."
                        : "Wrote " + map + "; give it to the other font commands with --map.");
    }
}
