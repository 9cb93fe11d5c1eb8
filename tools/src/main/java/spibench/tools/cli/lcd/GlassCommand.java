package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.lcd.Glass;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code lcd glass}. */
@Command(
        name = "glass",
        description = "List the built-in glass maps, or check one map and list its segments. Needs no bridge.",
        footer = {"  spibench lcd glass", "  spibench lcd glass meter.toml --json"})
final class GlassCommand extends Action {
    @Parameters(paramLabel = "NAME|FILE", arity = "0..1", description = "A built-in map or a map file.")
    private @Nullable String name;

    @Override
    protected Report run(Terminal terminal) {
        if (name == null) {
            return new BuiltIn(Glass.BUILT_IN.stream()
                    .map(Glass::named)
                    .map(glass -> new Entry(glass.name(), glass.description()))
                    .toList());
        }
        Glass glass = Glass.resolve(name, Path.of(""));
        List<Row> rows = new ArrayList<>();
        glass.elements()
                .forEach((dot, element) ->
                        rows.add(new Row(element.toString(), dot.seg(), dot.com(), dot.address(), dot.bit())));
        return new Listing(glass.name(), glass.cellCount(), glass.icons(), rows);
    }

    private record Entry(String name, String description) {}

    private record BuiltIn(List<Entry> maps) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Map", "Glass");
            maps.forEach(map -> table.row(map.name(), map.description()));
            table.print(out);
        }
    }

    private record Row(String name, int seg, int com, int address, int bit) {}

    private record Listing(String glass, int cells, List<String> icons, List<Row> elements) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Element", "SEG", "COM", "Address", "Bit");
            elements.forEach(row -> table.row(row.name(), row.seg(), row.com(), row.address(), "D" + row.bit()));
            table.print(out);
            out.println();
            out.println(Table.printable(glass) + ": " + Numbers.count(cells, "cell") + ", "
                    + Numbers.count(icons.size(), "icon") + ", " + Numbers.count(elements.size(), "element")
                    + " in all.");
        }
    }
}
