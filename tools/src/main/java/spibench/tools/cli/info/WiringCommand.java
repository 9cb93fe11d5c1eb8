package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.devices.lcd.Glass;
import spibench.tools.cli.Action;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.info.DisplayWiring;
import spibench.tools.usecase.info.WiringSheet;

/** {@code wiring}. */
@Command(
        name = "wiring",
        description = "Show how to wire a part to each bridge.",
        footer = {"  spibench wiring gt31l24m3w40", "  spibench wiring gn1622", "  spibench wiring vfd"})
public final class WiringCommand extends Action {
    /** These give way to -c, since parts of one kind differ in their pins and supplies. */
    private static final Set<String> KINDS = Set.of("flash", "lcd", "vfd");

    @Parameters(
            paramLabel = "PART",
            arity = "0..1",
            description =
                    "A chip's name or file, flash, gn1622 (or lcd), ht1621, 13-st-84gink (or vfd), 8-md-06inkm, or a glass map.")
    private @Nullable String part;

    @Option(names = "--glass", paramLabel = "NAME|FILE", description = "The LCD module that this glass map describes.")
    private @Nullable String glass;

    @Override
    protected Report run(Terminal terminal) {
        String name = Optional.ofNullable(glass)
                .or(() -> Optional.ofNullable(part)
                        .filter(text -> global.chip().isEmpty() || !KINDS.contains(text.toLowerCase(Locale.ROOT))))
                .or(global::chip)
                .orElse("flash");
        WiringSheet sheet =
                glass == null ? WiringSheet.of(name, terminal) : DisplayWiring.of(Glass.resolve(glass, Path.of("")));
        return new Sheet(
                name.toLowerCase(Locale.ROOT),
                CommandWording.of(sheet.title()),
                sheet.wires().stream()
                        .map(wire -> new Wire(
                                wire.signal(),
                                wire.pin(),
                                wire.usual().ft232h(),
                                wire.usual().ch341a(),
                                wire.usual().ch347().orElse(null)))
                        .toList(),
                sheet.notes().stream().map(CommandWording::of).toList());
    }

    private record Wire(
            String signal,
            String pin,
            String ft232h,
            String ch341a,
            @Nullable String ch347) {}

    private record Sheet(String part, String title, List<Wire> wires, List<String> notes) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(title + "\n");
            boolean onCh347 = wires.stream().anyMatch(wire -> wire.ch347() != null);
            Table table = new Table("Signal", "Part's pin", "FT232H", "CH341A", onCh347 ? "CH347" : "");
            wires.forEach(wire -> table.row(
                    wire.signal(),
                    wire.pin(),
                    wire.ft232h(),
                    wire.ch341a(),
                    Objects.requireNonNullElse(wire.ch347(), "")));
            table.print(out);
            out.println();
            notes.forEach(note -> out.println("- " + note));
        }
    }
}
