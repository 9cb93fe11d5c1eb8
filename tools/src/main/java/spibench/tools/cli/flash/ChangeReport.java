package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.image.ImageFormat;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.flash.ChangeSummary;

/** Prints what a write or erase did, or would do. */
record ChangeReport(ChangeSummary data) implements Report {
    @Override
    public void print(PrintWriter out) {
        String what = Numbers.size(data.bytes()) + " at " + new Range(data.address(), data.length());
        if (data.erases().isEmpty() && data.pagePrograms() == 0) {
            out.println("Nothing to do: " + what + " of the " + data.chip() + " would not change.");
            fileRows().print(out);
            return;
        }
        out.println(
                data.dryRun()
                        ? "Plan for " + what + " of the " + data.chip() + " (nothing was changed):"
                        : "Changed and verified " + what + " of the " + data.chip() + ":");
        Table table = fileRows();
        eraseLines().forEach(line -> table.row("  erase", line));
        table.row("  program", Numbers.count(data.pagePrograms(), "page"));
        if (data.bytesRestored() > 0) {
            table.row("  restore", Numbers.size(data.bytesRestored()) + " of neighbouring data");
        }
        table.row("  verify", Numbers.size(data.bytesVerified()));
        table.row("  time", String.format(Locale.ROOT, data.dryRun() ? "about %.1f s" : "%.1f s", data.seconds()))
                .print(out);
    }

    private Table fileRows() {
        ImageFormat format = data.format();
        return format == null
                ? new Table()
                : new Table().row("  format", RangeReport.inWords(format)).row("  CRC-32", data.crc32());
    }

    /** A plan lists each run of equal erases with its addresses; a finished job only counts them. */
    private List<String> eraseLines() {
        List<Range> erases = data.erases();
        if (erases.isEmpty()) {
            return List.of("nothing");
        }
        if (!data.dryRun()) {
            Map<Integer, Long> counts =
                    erases.stream().collect(Collectors.groupingBy(Range::length, TreeMap::new, Collectors.counting()));
            return List.of(counts.entrySet().stream()
                    .map(size -> size.getValue() + " x " + Numbers.size(size.getKey()))
                    .collect(Collectors.joining(", ")));
        }
        List<String> lines = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= erases.size(); i++) {
            Range last = erases.get(i - 1);
            if (i == erases.size() || !erases.get(i).equals(new Range(last.end(), last.length()))) {
                lines.add(Range.between(erases.get(first).start(), last.end()) + " as " + (i - first) + " x "
                        + Numbers.size(last.length()));
                first = i;
            }
        }
        return lines;
    }
}
