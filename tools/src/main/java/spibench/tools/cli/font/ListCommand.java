package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.core.Names;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

@Command(
        name = "list",
        description = "List the fonts and code tables of a chip or a map.",
        footer = {"  spibench font list -c gt32l32s0140", "  spibench font list --map my-chip.toml"})
final class ListCommand extends Action {
    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        FontMap map = source.map(global, terminal);
        return new Listed(
                map.name(),
                map.fonts().stream().map(Font::of).toList(),
                map.codeTables().stream()
                        .map(table -> new Codes(
                                table.name(), table.address(), table.range().length()))
                        .toList());
    }

    private record Font(
            String name,
            int address,
            int size,
            int width,
            int height,
            boolean proportional,
            GlyphLayout layout,
            SlotOrder index,
            int slots,
            int recordSize,
            String note) {
        static Font of(FontTable font) {
            GlyphFormat format = font.format();
            return new Font(
                    font.name(),
                    font.address(),
                    font.range().length(),
                    format.width(),
                    format.height(),
                    format.proportional(),
                    format.layout(),
                    font.index().order(),
                    font.index().slots(),
                    format.recordSize(),
                    font.note());
        }
    }

    private record Codes(String name, int address, int size) {}

    private record Listed(String map, List<Font> fonts, List<Codes> codeTables) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable(map));
            Table table = new Table("Name", "Addresses", "Dots", "Layout", "Index", "Slots", "Bytes each");
            for (Font font : fonts) {
                table.row(
                        font.name(),
                        new Range(font.address(), font.size()),
                        font.proportional() ? font.height() + " proportional" : font.width() + "x" + font.height(),
                        Names.of(font.layout()),
                        Names.of(font.index()),
                        font.slots(),
                        font.recordSize(),
                        font.note());
            }
            codeTables.forEach(codes -> table.row(codes.name(), new Range(codes.address(), codes.size())));
            table.print(out);
        }
    }
}
