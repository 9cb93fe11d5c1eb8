package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.font.LinkCheck;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.LinkResult;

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
        LinkResult result = source.access(global, terminal).checkLink();
        Checked checked = new Checked(
                result.name(),
                result.steps().stream()
                        .map(step -> new Step(
                                step.name(),
                                step.outcome(),
                                step.address(),
                                step.detail().toString()))
                        .toList());
        return result.failure()
                .<Report>map(failure -> new Failed(checked, failure))
                .orElse(checked);
    }

    private record Step(String name, LinkCheck.Outcome outcome, int address, String detail) {}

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
