package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.output.Typesetter;
import spibench.devices.font.scan.FontScan;
import spibench.devices.font.scan.FoundFont;
import spibench.devices.font.scan.Unexplained;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.scan.FoundEntry;
import spibench.tools.usecase.scan.ScannedImage;

/** What {@code font scan} found. A class and not a record, so that the drawings can stay out of the JSON. */
final class ScanReport implements Report {
    private static final int COLUMNS = 100;
    private static final int MOST_ADDRESSES = 3;
    private static final int MOST_NAMED = 16;

    private final int size;
    private final @Nullable Path map;
    private final List<FoundEntry> tables;
    private final List<Region> unexplained;
    private final transient List<FoundFont> fonts;
    private final transient boolean withSamples;

    private record Region(int address, int size, Unexplained.Contents contents) {}

    ScanReport(ScannedImage scanned, @Nullable Path map, boolean withSamples) {
        FontScan scan = scanned.scan();
        this.size = scan.length();
        this.map = map;
        this.tables = scanned.tables();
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
        List<String> remarks = tables.stream().flatMap(ScanReport::remarks).toList();
        if (!remarks.isEmpty()) {
            remarks.forEach(out::println);
            out.println();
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
        regions(Unexplained.Contents.CHINESE_FONT)
                .forEach(font -> out.println("An unrecognised Chinese font lies at about " + font
                        + ". Its order or its layout is not one that a map can describe."));
        if (!regions(Unexplained.Contents.DATA).isEmpty()) {
            out.println("To look for icons and barcodes in the data, use 'spibench font browse ADDRESS'.");
        }
        out.println(Table.printable(summary()));
    }

    private static void printSamples(FoundFont font, PrintWriter out) {
        DotArt art = DotArt.suiting(font.table().format().layout().bitsPerDot() > 1);
        List<StoredGlyph> fitting = Typesetter.wrap(List.of(font.samples()), COLUMNS / art.columnsPerDot())
                .get(0);
        String characters = fitting.stream()
                .map(sample -> Character.toString(sample.codePoint().orElseThrow()))
                .collect(Collectors.joining());
        out.println(font.table().name() + " should read: " + characters);
        art.lines(Typesetter.page(List.of(fitting), 0)).forEach(out::println);
        out.println();
    }

    private void printTables(PrintWriter out) {
        Table table = new Table("Name", "Addresses", "Dots", "Layout", "Index", "Slots", "Confidence");
        for (FoundEntry entry : tables) {
            table.row(
                    entry.name(),
                    entry.range(),
                    entry.dots(),
                    entry.layout(),
                    entry.index(),
                    entry.slots(),
                    String.format(Locale.ROOT, "%s (%.2f)", Names.of(entry.confidence()), entry.score()));
        }
        table.print(out);
        out.println();
    }

    /** What the table of tables has no room for: signs, code pages and doubts. */
    private static Stream<String> remarks(FoundEntry entry) {
        List<String> remarks = new ArrayList<>();
        String more = entry.moreCharacters().replace("\u00A0", "").strip();
        if (!more.isEmpty()) {
            remarks.add(entry.name() + " also has "
                    + (more.length() > MOST_NAMED ? more.substring(0, MOST_NAMED) + " and more" : more));
        }
        if (!entry.otherAddresses().isEmpty()) {
            remarks.add(entry.name() + " may instead start at "
                    + entry.otherAddresses().stream()
                            .limit(MOST_ADDRESSES)
                            .map(Numbers::address)
                            .collect(Collectors.joining(" or "))
                    + ", which would only move its glyphs within their cells.");
        }
        entry.doubts().forEach(doubt -> remarks.add(entry.name() + ": " + doubt));
        return remarks.stream();
    }

    private List<Range> regions(Unexplained.Contents contents) {
        return unexplained.stream()
                .filter(region -> region.contents() == contents)
                .map(region -> new Range(region.address(), region.size()))
                .toList();
    }

    private String summary() {
        if (tables.isEmpty()) {
            return "Found no font table in " + Numbers.size(size) + ", and wrote no map."
                    + (regions(Unexplained.Contents.CHINESE_FONT).isEmpty()
                            ? " The fonts may be compressed, scrambled or in an unknown order, or the dump may be a bad read."
                            : "");
        }
        String found = "Found " + Numbers.count(tables.size(), "table") + " in " + Numbers.size(size) + ". ";
        return found
                + (map == null
                        ? "Add -o FILE to save them as a map."
                        : "Wrote " + map + "; give it to the other font commands with --map.");
    }
}
