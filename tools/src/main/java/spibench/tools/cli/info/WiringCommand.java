package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.internal.Resources;
import spibench.devices.internal.TomlSection;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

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
        String name = Optional.ofNullable(part).or(global::chip).orElse("flash").toLowerCase(Locale.ROOT);
        List<TomlSection> sheets = TomlSection.parse(Resources.text(WiringCommand.class, "wiring.toml"), "wiring.toml")
                .sections("part");
        TomlSection sheet = find(sheets, name).orElseGet(() -> {
            Chip chip = chipNamed(name);
            if (chip.isLowVoltage()) {
                terminal.warn("The " + chip + " is a 1.8 V part. Put a level adapter between it and the bridge.");
            }
            return find(sheets, chip.isFontRom() ? "font-rom" : "flash").orElseThrow();
        });
        List<Wire> wires = sheet.sections("wire").stream()
                .map(wire -> new Wire(wire.text("signal"), wire.text("pin"), wire.text("ft232h"), wire.text("ch341a")))
                .toList();
        return new Sheet(name, sheet.text("title"), wires, sheet.texts("notes"));
    }

    private static Chip chipNamed(String name) {
        try {
            return ChipCatalog.standard().resolve(name, Path.of(""));
        } catch (InputException unknown) {
            throw new InputException(unknown.getMessage() + " The other parts are flash, gn1622 and vfd.")
                    .causedBy(unknown);
        }
    }

    private static Optional<TomlSection> find(List<TomlSection> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.texts("names").contains(name))
                .findFirst();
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
