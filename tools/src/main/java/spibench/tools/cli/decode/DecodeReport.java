package spibench.tools.cli.decode;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.decode.Command;
import spibench.decode.Finding;
import spibench.decode.capture.Capture;
import spibench.decode.capture.Times;
import spibench.decode.frame.Line;
import spibench.decode.frame.Probes;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Listing;
import spibench.tools.cli.Table;
import spibench.tools.json.Json;

/** What was chosen, the commands, the part's own results, and the findings. */
record DecodeReport(PartView view, boolean all) implements Listing {
    private static final int FIRST_COMMANDS = 20;
    private static final int LAST_COMMANDS = 10;

    private record Keys(
            String chip,
            double start,
            double end,
            long edges,
            double samplePeriod,
            List<ChannelKeys> channels,
            List<FindingKeys> findings,
            List<String> remarks) {}

    private record ChannelKeys(Line line, String channel, Probes.Basis chosenBy) {}

    private record FindingKeys(
            double time,
            String text,
            String rule,
            long count,
            @Nullable Double measured,
            @Nullable Double required) {
        static FindingKeys of(Finding finding) {
            return new FindingKeys(
                    Times.seconds(finding.time()),
                    CommandWording.of(finding.text()),
                    finding.rule(),
                    finding.count(),
                    finding.timing()
                            .map(timing -> Times.seconds(timing.measured()))
                            .orElse(null),
                    finding.timing()
                            .map(timing -> Times.seconds(timing.limit()))
                            .orElse(null));
        }
    }

    /** In milliseconds, so that a column of times lines up, and each can be given to --at. */
    static String time(double seconds) {
        return String.format(Locale.ROOT, "%.4f ms", seconds * 1e3);
    }

    @Override
    public Object head() {
        Probes probes = view.replay().probes();
        Capture capture = probes.capture();
        JsonObject head = Json.tree(new Keys(
                view.part(),
                Times.seconds(capture.start()),
                Times.seconds(capture.end()),
                capture.edges(),
                Times.seconds(capture.samplePeriod().picos()),
                probes.probes().stream()
                        .map(probe ->
                                new ChannelKeys(probe.line(), probe.channel().name(), probe.basis()))
                        .toList(),
                view.transcript().findings().stream().map(FindingKeys::of).toList(),
                view.transcript().remarks().stream().map(CommandWording::of).toList()));
        Json.tree(view.keys()).asMap().forEach(head::add);
        return head;
    }

    @Override
    public List<Streamed> lists() {
        return List.of(new Streamed("commands", view.transcript().commands()::forEach));
    }

    @Override
    public void print(PrintWriter out) {
        printSource(out);
        out.println();
        printCommands(out);
        out.println();
        view.print(out, all);
        out.println();
        view.transcript().remarks().forEach(remark -> out.println("Note: " + CommandWording.of(remark)));
        List<Finding> findings = view.transcript().findings();
        out.println(findings.isEmpty() ? "No findings." : Numbers.count(findings.size(), "finding") + ":");
        Table table = new Table();
        findings.forEach(finding -> table.row(
                "",
                time(Times.seconds(finding.time())),
                Numbers.count(finding.count(), "time"),
                CommandWording.of(finding.text())));
        table.print(out);
    }

    private void printSource(PrintWriter out) {
        Probes probes = view.replay().probes();
        Capture capture = probes.capture();
        out.println(view.part() + ", from " + Times.format(capture.start()) + " to " + Times.format(capture.end())
                + ". The sample period is "
                + Times.format(capture.samplePeriod().picos())
                + (capture.samplePeriod().stated() ? "." : ", judging by the edges."));
        out.println(Table.printable(probes.probes().stream()
                .map(probe -> Names.of(probe.line()) + "=" + probe.channel().name() + basis(probe.basis()))
                .collect(Collectors.joining(", ", "Channels: ", "."))));
    }

    private static String basis(Probes.Basis basis) {
        return switch (basis) {
            case GIVEN -> "";
            case NAME -> " (by name)";
            case ACTIVITY -> " (by activity)";
            case LEFT_OVER -> " (the only one left)";
        };
    }

    private void printCommands(PrintWriter out) {
        List<Command> commands = view.transcript().commands();
        if (commands.isEmpty()) {
            out.println("The capture holds no command.");
            return;
        }
        int hidden = all ? 0 : Math.max(0, commands.size() - FIRST_COMMANDS - LAST_COMMANDS);
        Table table = new Table("Time", "Command", "Address", "Length", "Data");
        for (int i = 0; i < commands.size(); i++) {
            if (hidden > 0 && i == FIRST_COMMANDS) {
                table.row("...", hidden + " more (--all)");
                i += hidden;
            }
            addRow(table, commands.get(i));
        }
        table.print(out);
    }

    private void addRow(Table table, Command command) {
        List<String> rest = new ArrayList<>();
        if (!command.data().isEmpty()) {
            rest.add(command.data() + (command.data().length() < view.digitsPerUnit() * command.length() ? "..." : ""));
        }
        if (command.outcome() != Command.Outcome.DONE) {
            rest.add("(" + Names.of(command.outcome()).replace('-', ' ') + ")");
        }
        if (command.count() > 1) {
            rest.add("(" + command.count() + " times)");
        }
        if (command.busy() != null) {
            rest.add("(ready after " + time(command.busy()) + ")");
        }
        table.row(
                time(command.time()),
                command.name() + (command.code() == null ? "" : " (" + Numbers.hexByte(command.code()) + ")"),
                command.address() == null ? "" : view.address(command.address()),
                command.length() == 0 ? "" : command.length(),
                String.join(" ", rest));
    }
}
