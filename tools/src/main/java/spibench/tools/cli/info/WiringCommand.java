package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.tools.cli.Action;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.info.WiringSheet;

/** {@code wiring}. */
@Command(
        name = "wiring",
        description = "Show how to wire a part to each bridge.",
        footer = {"  spibench wiring gt31l24m3w40", "  spibench wiring gn1622", "  spibench wiring vfd"})
public final class WiringCommand extends Action {
    @Parameters(
            paramLabel = "PART",
            arity = "0..1",
            description = "A chip's name, flash, gn1622 (or lcd), or 13-st-84gink (or vfd).")
    private @Nullable String part;

    @Override
    protected Report run(Terminal terminal) {
        String name = Optional.ofNullable(part).or(global::chip).orElse("flash");
        WiringSheet sheet = WiringSheet.of(name, terminal);
        return new Sheet(
                name.toLowerCase(Locale.ROOT),
                CommandWording.of(sheet.title()),
                sheet.wires().stream()
                        .map(wire -> new Wire(
                                wire.signal(),
                                wire.pin(),
                                wire.usual().ft232h(),
                                wire.usual().ch341a()))
                        .toList(),
                sheet.notes().stream().map(CommandWording::of).toList());
    }

    private record Wire(String signal, String pin, String ft232h, String ch341a) {}

    private record Sheet(String part, String title, List<Wire> wires, List<String> notes) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(title + "\n");
            Table table = new Table("Signal", "Part's pin", "FT232H", "CH341A");
            wires.forEach(wire -> table.row(wire.signal(), wire.pin(), wire.ft232h(), wire.ch341a()));
            table.print(out);
            out.println();
            notes.forEach(note -> out.println("- " + note));
        }
    }
}
