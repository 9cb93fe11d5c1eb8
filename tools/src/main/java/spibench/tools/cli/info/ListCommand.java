package spibench.tools.cli.info;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.info.PluggedBridges;

/** {@code list}. */
@Command(name = "list", description = "List the bridges that are plugged in.", footer = "  spibench list --json")
public final class ListCommand extends Action {
    @Override
    protected Report run(Terminal terminal) {
        PluggedBridges plugged = PluggedBridges.find();
        plugged.usable().forEach(id -> id.locationWarning().ifPresent(terminal::warn));
        return new Found(
                plugged.usable().stream()
                        .map(id -> new Entry(
                                id.type(),
                                id.location(),
                                id.serial(),
                                id.locationWarning().isEmpty()))
                        .toList(),
                plugged.unusable().stream().map(DoctorReport.BridgeEntry::of).toList());
    }

    private record Entry(String type, String usb, @Nullable String serial, boolean usbIsLasting) {}

    private record Found(List<Entry> bridges, List<DoctorReport.BridgeEntry> unusable) implements Report {
        @Override
        public void print(PrintWriter out) {
            if (bridges.isEmpty() && unusable.isEmpty()) {
                out.println(
                        "No bridge is plugged in. 'spibench doctor' looks for the cause; -p sim works without hardware.");
                return;
            }
            Table table = new Table("Type", "USB", "Serial", "Choose it with");
            bridges.forEach(bridge -> table.row(
                    bridge.type(),
                    bridge.usb(),
                    Objects.requireNonNullElse(bridge.serial(), "-"),
                    "-p " + bridge.type() + ":usb=" + bridge.usb()));
            if (!bridges.isEmpty()) {
                table.print(out);
            }
            unusable.forEach(bridge -> out.println(Table.printable(String.valueOf(bridge.problem()))));
        }
    }
}
