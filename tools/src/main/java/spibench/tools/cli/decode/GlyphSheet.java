package spibench.tools.cli.decode;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.decode.memory.FetchedGlyph;
import spibench.devices.font.GlyphFormat;
import spibench.tools.cli.Table;
import spibench.tools.cli.font.DotArt;

/** Prints the glyphs that were fetched, a font at a time: as text where a map names them, and else drawn. */
final class GlyphSheet {
    private static final int CHARACTERS_SHOWN = 200;
    private static final int GLYPHS_DRAWN = 24;
    private static final int COLUMNS = 100;
    private static final int CAPTION = 10;

    private GlyphSheet() {}

    static void print(PrintWriter out, List<FetchedGlyph> glyphs, boolean all) {
        glyphs.stream()
                .collect(Collectors.groupingBy(GlyphSheet::heading, LinkedHashMap::new, Collectors.toList()))
                .forEach((heading, group) -> {
                    List<String> text = group.stream()
                            .flatMap(glyph -> glyph.character().stream())
                            .toList();
                    int shown = all ? text.size() : Math.min(text.size(), CHARACTERS_SHOWN);
                    out.println(Table.printable(heading + ": " + String.join("", text.subList(0, shown)))
                                    .stripTrailing()
                            + (shown < text.size() ? " ..." : ""));
                    draw(out, group, all);
                });
        if (glyphs.size() == FetchedGlyph.MOST) {
            out.println("Only the first " + FetchedGlyph.MOST + " glyphs are given.");
        }
    }

    private static String heading(FetchedGlyph glyph) {
        GlyphFormat format = glyph.format();
        return glyph.slot()
                .map(slot -> "Fetched from " + slot.font().name())
                .orElseGet(() -> "Reads of %d bytes, drawn as %dx%d,%s%s"
                        .formatted(
                                format.recordSize(),
                                format.width(),
                                format.height(),
                                Names.of(format.layout()),
                                format.proportional() ? ",proportional" : ""));
    }

    private static void draw(PrintWriter out, List<FetchedGlyph> group, boolean all) {
        Map<Integer, FetchedGlyph> unnamed = new LinkedHashMap<>();
        group.stream()
                .filter(glyph -> glyph.character().isEmpty())
                .forEach(glyph -> unnamed.putIfAbsent(glyph.address(), glyph));
        List<FetchedGlyph> drawn = unnamed.values().stream()
                .limit(all ? Long.MAX_VALUE : GLYPHS_DRAWN)
                .toList();
        GlyphFormat format = group.get(0).format();
        DotArt art = DotArt.suiting(format.layout().bitsPerDot() > 1);
        int inRow = Math.max(1, COLUMNS / Math.max(CAPTION, format.width() * art.columnsPerDot() + 2));
        for (int first = 0; first < drawn.size(); first += inRow) {
            drawRow(out, drawn.subList(first, Math.min(drawn.size(), first + inRow)), art);
        }
        if (drawn.size() < unnamed.size()) {
            out.println("... and " + (unnamed.size() - drawn.size()) + " more. --all draws them.");
        }
    }

    private static void drawRow(PrintWriter out, List<FetchedGlyph> glyphs, DotArt art) {
        List<List<String>> pictures = new ArrayList<>();
        glyphs.forEach(glyph -> pictures.add(art.lines(glyph.picture())));
        Table table = new Table(
                glyphs.stream().map(glyph -> Numbers.address(glyph.address())).toArray(String[]::new));
        for (int y = 0; y < pictures.get(0).size(); y++) {
            int line = y;
            table.row(pictures.stream().map(picture -> picture.get(line)).toArray());
        }
        table.print(out);
    }
}
