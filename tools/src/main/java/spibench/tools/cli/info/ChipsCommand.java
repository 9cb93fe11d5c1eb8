package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.JedecId;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code chips}. */
@Command(
        name = "chips",
        description = "List the chips that spibench knows by name.",
        footer = {"  spibench chips", "  spibench chips genitop --json"})
public final class ChipsCommand extends Action {
    @Parameters(paramLabel = "TEXT", arity = "0..1", description = "Only chips whose name, maker or ID holds this.")
    private String filter = "";

    @Override
    protected Report run(Terminal terminal) {
        String wanted = filter.toLowerCase(Locale.ROOT);
        return new Known(ChipCatalog.standard().chips().stream()
                .filter(chip -> (chip.name() + " " + chip.maker() + " " + chip.ids())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .map(Entry::of)
                .toList());
    }

    private record Entry(
            String name,
            String maker,
            int size,
            List<String> jedec,
            boolean fontRom,
            boolean writable,
            boolean lowVoltage,
            Range userArea) {
        static Entry of(Chip chip) {
            return new Entry(
                    chip.name(),
                    chip.maker(),
                    chip.size(),
                    chip.ids().stream().map(JedecId::toString).toList(),
                    chip.isFontRom(),
                    chip.programming().isPresent(),
                    chip.isLowVoltage(),
                    chip.userArea());
        }

        String notes() {
            return Stream.of(
                            fontRom ? "font ROM" : "",
                            fontRom && writable ? "user area " + userArea : "",
                            writable ? "" : "read only",
                            lowVoltage ? "1.8 V" : "")
                    .filter(note -> !note.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    private record Known(List<Entry> chips) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Chip", "Maker", "Size", "JEDEC ID", "Notes");
            chips.forEach(chip -> table.row(
                    chip.name(),
                    chip.maker(),
                    Numbers.size(chip.size()),
                    String.join(" ", chip.jedec()),
                    chip.notes()));
            table.print(out);
            out.println(
                    "\nOther flash chips are recognised by their SFDP table, or described in a chip file (-c FILE.toml).");
        }
    }
}
