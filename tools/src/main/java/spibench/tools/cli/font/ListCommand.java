package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.TableEntry;

@Command(
        name = "list",
        description = "List the fonts and code tables of a chip or a map.",
        footer = {"  spibench font list -c gt32l32s0140", "  spibench font list --map my-chip.toml"})
final class ListCommand extends Action {
    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        FontMap map = source.access(global, terminal).map();
        return new Listed(
                map.name(),
                map.fonts().stream().map(Font::new).toList(),
                map.codeTables().stream()
                        .map(table -> new Codes(
                                table.name(), table.address(), table.range().length()))
                        .toList());
    }

    private static final class Font extends TableEntry {
        private final int recordSize;
        private final String note;

        Font(FontTable font) {
            super(font);
            recordSize = font.format().recordSize();
            note = font.note();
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
                        font.range(),
                        font.dots(),
                        font.layout(),
                        font.index(),
                        font.slots(),
                        font.recordSize,
                        font.note);
            }
            codeTables.forEach(codes -> table.row(codes.name(), new Range(codes.address(), codes.size())));
            table.print(out);
        }
    }
}
