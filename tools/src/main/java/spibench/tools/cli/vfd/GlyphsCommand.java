package spibench.tools.cli.vfd;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.vfd.GlyphStore;

/** {@code vfd glyphs}. */
@Command(
        name = "glyphs",
        description = "List or forget the custom glyphs. Needs no bridge.",
        footer = {"  spibench vfd glyphs", "  spibench vfd glyphs --forget 0,1"})
final class GlyphsCommand extends Action {
    @Option(
            names = "--forget",
            paramLabel = "SLOT",
            split = ",",
            description = "Free these slots for characters that the ROM lacks.")
    private List<Integer> forget = new ArrayList<>();

    @Override
    protected Report run(Terminal terminal) {
        GlyphSlots slots = GlyphStore.of(global.target(terminal)).forget(forget);
        return new Listing(slots.glyphs().entrySet().stream()
                .map(glyph -> new Entry(glyph.getKey(), glyph.getValue().rows()))
                .toList());
    }

    private record Entry(int slot, List<String> rows) {}

    private record Listing(List<Entry> glyphs) implements Report {
        @Override
        public void print(PrintWriter out) {
            if (glyphs.isEmpty()) {
                out.println("No custom glyphs. 'spibench vfd glyph' stores one.");
                return;
            }
            Table table = new Table(
                    glyphs.stream().map(glyph -> "{" + glyph.slot() + "}").toArray(String[]::new));
            IntStream.range(0, Dots.HEIGHT)
                    .forEach(row -> table.row(
                            glyphs.stream().map(glyph -> glyph.rows().get(row)).toArray()));
            table.print(out);
        }
    }
}
