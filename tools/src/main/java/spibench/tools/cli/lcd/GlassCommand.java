package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.lcd.Field;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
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
        LcdModule module =
                global.chip().map(LcdModel::named).map(glass.module()::with).orElse(glass.module());
        module.checkDots(glass.dots().values());
        List<Row> rows = new ArrayList<>();
        glass.dots()
                .forEach((element, dot) -> rows.add(new Row(
                        element.toString(), dot.seg(), dot.com(), module.model().address(dot), dot.bit())));
        List<String> shared = glass.elements().keySet().stream()
                .filter(dot -> glass.elementsAt(dot).size() > 1)
                .map(dot -> dot + " lights " + Message.join(", ", glass.elementsAt(dot)))
                .toList();
        return new Listing(
                glass.name(), module.model(), glass.cellCount(), glass.icons(), glass.fields(), shared, rows);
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

    private record Listing(
            String glass,
            LcdModel driver,
            int cells,
            List<String> icons,
            List<Field> fields,
            List<String> shared,
            List<Row> elements)
            implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Element", "SEG", "COM", "Address", "Bit");
            elements.forEach(row -> table.row(row.name(), row.seg(), row.com(), row.address(), "D" + row.bit()));
            table.print(out);
            out.println();
            shared.forEach(dot -> out.println(dot + "."));
            fields.forEach(field -> out.println("Field " + field.name() + ": cells " + Message.join(", ", field.cells())
                    + ", aligned " + Names.of(field.alignment()) + "."));
            out.println(Table.printable(glass) + ": " + Numbers.count(cells, "cell") + ", "
                    + Numbers.count(icons.size(), "icon") + ", " + Numbers.count(elements.size(), "element")
                    + " in all. The addresses are those of the " + driver + ".");
        }
    }
}
