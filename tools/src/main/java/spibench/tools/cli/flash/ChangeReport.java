package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;

/**
 * What a write or erase did, or would do.
 *
 * @param seconds measured, or under {@code dryRun} estimated
 */
public record ChangeReport(
        String chip,
        boolean dryRun,
        int address,
        int length,
        int bytes,
        List<Range> erases,
        int pagePrograms,
        int bytesRestored,
        int bytesVerified,
        double seconds)
        implements Report {
    public static ChangeReport of(Chip chip, Image image, WritePlan plan, boolean dryRun, Duration took) {
        return new ChangeReport(
                chip.name(),
                dryRun,
                image.span().start(),
                image.span().length(),
                image.size(),
                plan.erases().stream().map(WritePlan.Erase::range).toList(),
                plan.programs().size(),
                total(plan.restored()),
                total(plan.verified()),
                (dryRun ? plan.estimate() : took).toMillis() / 1e3);
    }

    @Override
    public void print(PrintWriter out) {
        String what = Numbers.size(bytes) + " at " + new Range(address, length);
        if (erases.isEmpty() && pagePrograms == 0) {
            out.println("Nothing to do: " + what + " of the " + chip + " would not change.");
            return;
        }
        out.println(
                dryRun
                        ? "Plan for " + what + " of the " + chip + " (nothing was changed):"
                        : "Changed and verified " + what + " of the " + chip + ":");
        Table table = new Table();
        eraseLines().forEach(line -> table.row("  erase", line));
        table.row("  program", Numbers.count(pagePrograms, "page"));
        if (bytesRestored > 0) {
            table.row("  restore", Numbers.size(bytesRestored) + " of neighbouring data");
        }
        table.row("  verify", Numbers.size(bytesVerified));
        table.row("  time", String.format(Locale.ROOT, dryRun ? "about %.1f s" : "%.1f s", seconds))
                .print(out);
    }

    /** A plan lists each run of equal erases with its addresses; a finished job only counts them. */
    private List<String> eraseLines() {
        if (erases.isEmpty()) {
            return List.of("nothing");
        }
        if (!dryRun) {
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

    private static int total(List<Range> ranges) {
        return ranges.stream().mapToInt(Range::length).sum();
    }
}
