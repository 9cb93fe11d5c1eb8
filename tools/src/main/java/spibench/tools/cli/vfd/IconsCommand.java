package spibench.tools.cli.vfd;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import spibench.core.Names;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Phosphor;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** {@code vfd icons}. */
@Command(name = "icons", description = "List the icons' names. Needs no bridge.", footer = "  spibench vfd icons")
final class IconsCommand extends Action {
    @Override
    protected Report run(Terminal terminal) {
        return new Listing(VfdAction.model(global).icons().stream()
                .map(icon -> new Entry(icon.id(), icon.group(), icon.colour()))
                .toList());
    }

    private record Entry(String name, Icon.Group group, Phosphor colour) {}

    private record Listing(List<Entry> icons) implements Report {
        @Override
        public void print(PrintWriter out) {
            if (icons.isEmpty()) {
                out.println("This tube has no icons.");
                return;
            }
            Table table = new Table("Group", "Icons");
            for (Icon.Group group : Icon.Group.values()) {
                table.row(Names.of(group), names(icon -> icon.group() == group));
            }
            table.print(out);
            out.println(
                    "\nRed: " + names(icon -> icon.colour() == Phosphor.RED) + ". --icon also takes a group, or all.");
        }

        private String names(Predicate<Entry> wanted) {
            return icons.stream().filter(wanted).map(Entry::name).collect(Collectors.joining(" "));
        }
    }
}
