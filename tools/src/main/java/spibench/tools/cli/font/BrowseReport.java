package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Numbers;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.StoredGlyph;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.font.GlyphEntry;
import spibench.tools.usecase.font.TableEntry;

/** The glyphs that {@code font browse} read. A class and not a record, so that the drawings can stay out of the JSON. */
final class BrowseReport implements Report {
    private static final int COLUMNS = 80;

    private final TableEntry table;
    private final List<GlyphEntry> glyphs;
    private final @Nullable Path map;
    private final transient GlyphFormat format;
    private final transient List<StoredGlyph> stored;

    /** {@code map} is the file that the table was added to, if any. */
    BrowseReport(FontTable table, List<StoredGlyph> stored, @Nullable Path map) {
        this.table = new TableEntry(table);
        this.glyphs = stored.stream().map(GlyphEntry::of).toList();
        this.map = map;
        this.format = table.format();
        this.stored = stored;
    }

    @Override
    public void print(PrintWriter out) {
        DotArt art = DotArt.suiting(format.layout().bitsPerDot() > 1);
        int width = Math.max(
                format.width() * art.columnsPerDot(),
                Numbers.address(table.range().end()).length());
        int perLine = Math.max(1, COLUMNS / (width + 2));
        for (int first = 0; first < glyphs.size(); first += perLine) {
            List<List<String>> cells = IntStream.range(first, Math.min(first + perLine, glyphs.size()))
                    .mapToObj(slot -> cell(slot, art))
                    .toList();
            for (int y = 0; y < cells.get(0).size(); y++) {
                StringBuilder line = new StringBuilder();
                for (List<String> cell : cells) {
                    line.append(cell.get(y))
                            .append(" ".repeat(width + 1 - cell.get(y).length()))
                            .append('|');
                }
                out.println(line);
            }
        }
        out.println();
        out.println(Numbers.count(glyphs.size(), "glyph") + " of " + Numbers.size(format.recordSize()) + " at "
                + table.range() + ". The next address is "
                + Numbers.address(table.range().end()) + ".");
        out.println(Table.printable(
                map == null
                        ? "If they are whole, save them with --add NAME --map FILE."
                        : "Added " + table.name() + " to " + map + "."));
    }

    /** A glyph's address, and under it the lines of its drawing. */
    private List<String> cell(int slot, DotArt art) {
        return Stream.concat(
                        Stream.of(Numbers.address(glyphs.get(slot).address())),
                        art.lines(stored.get(slot).glyph().columns(0, format.width())).stream())
                .toList();
    }
}
