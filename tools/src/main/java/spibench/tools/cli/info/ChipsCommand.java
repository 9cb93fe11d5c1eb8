package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
        description = "List or search the chips that spibench knows by name.",
        footer = {
            "  spibench chips",
            "  spibench chips 25Q128JVSQ",
            "  spibench chips winbond 16M 1.8V",
            "  spibench chips genitop --json"
        })
public final class ChipsCommand extends Action {
    @Parameters(
            paramLabel = "WORD",
            arity = "0..*",
            description =
                    "Only chips that fit every word: a part of a name, maker or ID, a size such as 16M, or a supply such as 1.8V.")
    private List<String> words = new ArrayList<>();

    @Override
    protected Report run(Terminal terminal) {
        return new Known(ChipCatalog.standard().search(String.join(" ", words)).stream()
                .map(Entry::of)
                .toList());
    }

    private record Entry(
            String name,
            List<String> otherNames,
            String maker,
            @Nullable String supply,
            int size,
            List<String> jedec,
            boolean fontRom,
            boolean writable,
            boolean lowVoltage,
            Range userArea) {
        static Entry of(Chip chip) {
            return new Entry(
                    chip.name(),
                    chip.otherNames(),
                    chip.maker(),
                    chip.supply().orElse(null),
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
                            lowVoltage ? "1.8 V" : "",
                            otherNames.isEmpty() ? "" : "also " + String.join(" ", otherNames))
                    .filter(note -> !note.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    private record Known(List<Entry> chips) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Chip", "Maker", "Size", "JEDEC ID", "Volts", "Notes");
            chips.forEach(chip -> table.row(
                    chip.name(),
                    chip.maker(),
                    Numbers.size(chip.size()),
                    String.join(" ", chip.jedec()),
                    Objects.requireNonNullElse(chip.supply(), ""),
                    chip.notes()));
            if (chips.isEmpty()) {
                out.println("No listed chip fits. Try a shorter part of the name, such as 25Q64.");
            } else {
                table.print(out);
            }
            out.println(
                    "\nOther flash chips are recognised by their SFDP table, or described in a chip file (-c FILE.toml).");
        }
    }
}
