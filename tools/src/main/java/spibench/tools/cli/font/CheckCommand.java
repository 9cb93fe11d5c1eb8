package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.chip.Chip;
import spibench.devices.font.internal.LinkCheck;
import spibench.devices.font.internal.LinkCheck.Step;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

@Command(
        name = "check",
        description = "Test the link as the datasheets do: read the letter 'A' and other known bytes, and compare.",
        footer = {
            "  spibench -p sim font check",
            "  spibench font check -c gt31l24m3w40",
            "  spibench font check --dump chip.bin --map my-chip.toml"
        })
final class CheckCommand extends Action {
    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        Checked checked = source.withSource(global, terminal, CheckCommand::check);
        if (checked.steps().isEmpty()) {
            throw new InputException(
                    checked.name()
                            + " has neither an ASCII font nor a Unicode table, so nothing in it is known. Look at it with 'font show'.");
        }
        return checked.steps().stream().noneMatch(step -> step.outcome().isFault())
                ? checked
                : new Failed(
                        checked,
                        new SpibenchException(
                                SpibenchException.Kind.CHECK_FAILED,
                                "link-check",
                                "The bytes that were read are not those expected. Check the model and the map, then the wiring, HOLD# and a lower --clock."));
    }

    private static Checked check(FontOptions.Opened opened) {
        Optional<Chip> fontRom = opened.chip().filter(Chip::isFontRom);
        List<Step> steps = new ArrayList<>();
        fontRom.flatMap(Chip::fingerprint).ifPresent(print -> steps.add(LinkCheck.fingerprint(opened.source(), print)));
        if (fontRom.isPresent() && opened.map().isEmpty()) {
            steps.add(LinkCheck.search(opened.source(), fontRom.get().fontArea()));
        } else {
            steps.addAll(LinkCheck.run(opened.requireMap(), opened.source()));
        }
        return new Checked(
                fontRom.map(Chip::name).orElseGet(() -> opened.requireMap().name()), steps);
    }

    private record Checked(String name, List<Step> steps) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(Table.printable(name));
            Table table = new Table();
            steps.forEach(step ->
                    table.row(Names.of(step.outcome()), step.name(), Numbers.address(step.address()), step.detail()));
            table.print(out);
        }
    }
}
