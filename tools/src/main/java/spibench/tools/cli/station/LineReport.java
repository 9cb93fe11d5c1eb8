package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.station.SocketView.State;
import spibench.station.records.Records;
import spibench.station.records.Summary;
import spibench.station.records.Summary.CauseCount;
import spibench.station.records.Summary.SocketCount;
import spibench.station.records.Totals;
import spibench.station.records.UnitRecord;
import spibench.tools.cli.Listing;
import spibench.tools.cli.Table;

/**
 * What {@code station report} shows.
 *
 * @param inFull prints each attempt in place of the summary
 * @param withLists adds {@code units}, {@code rechecks} and {@code inspections} to the JSON
 */
record LineReport(Records records, Summary summary, boolean inFull, boolean withLists) implements Listing {
    private record Head(
            long passed,
            long failed,
            long interrupted,
            long rechecked,
            int inProgress,
            @Nullable Double yield,
            @Nullable Double firstPassYield,
            @Nullable Double unitsPerHour,
            @Nullable Instant from,
            @Nullable Instant to,
            List<CauseCount> causes,
            List<SocketCount> sockets,
            Totals inspected,
            long lastId) {}

    @Override
    public Object head() {
        Totals totals = summary.totals();
        return new Head(
                totals.passed(),
                totals.failed(),
                totals.interrupted(),
                totals.rechecked(),
                records.inProgress(),
                totals.yieldShare(),
                summary.firstAttempts().yieldShare(),
                summary.unitsPerHour(),
                summary.from(),
                summary.to(),
                summary.causes(),
                summary.sockets(),
                summary.inspections(),
                records.lastId());
    }

    @Override
    public List<Streamed> lists() {
        return withLists
                ? List.of(
                        new Streamed("units", records::forEachUnit),
                        new Streamed("rechecks", records::forEachRecheck),
                        new Streamed("inspections", records::forEachInspection))
                : List.of();
    }

    @Override
    public void print(PrintWriter out) {
        Instant from = summary.from();
        Instant to = summary.to();
        if (inFull && from != null) {
            records.forEach(unit -> printInFull(unit, out));
        } else if (from == null || to == null) {
            out.println("No attempts are recorded here"
                    + (records.inProgress() > 0 ? " yet; " + records.inProgress() + " in progress." : "."));
        } else {
            printTotals(Words.localTime(from) + " to " + Words.localTime(to), out);
            printCauses(out);
            printSockets(out);
        }
    }

    private void printTotals(String period, PrintWriter out) {
        Double rate = summary.unitsPerHour();
        Table table = new Table()
                .row("Period", period)
                .row("Units", Words.totals(summary.totals()))
                .row("First-pass yield", Words.yieldOf(summary.firstAttempts()))
                .row("Good units an hour", rate == null ? "-" : String.valueOf(Math.round(rate)));
        if (!summary.inspections().equals(Totals.NONE)) {
            table.row("Inspected", Words.totals(summary.inspections()));
        }
        if (records.inProgress() > 0) {
            table.row("In progress", records.inProgress());
        }
        table.print(out);
    }

    private void printCauses(PrintWriter out) {
        if (!summary.causes().isEmpty()) {
            Table table = new Table("Cause", "Failures");
            summary.causes().forEach(cause -> table.row(cause.cause(), cause.count()));
            out.println();
            table.print(out);
        }
    }

    private void printSockets(PrintWriter out) {
        Table table = new Table("Station", "Socket", "Passed", "Failed", "Yield", "");
        for (SocketCount socket : summary.sockets()) {
            Totals totals = socket.totals();
            String remark = socket.suspect()
                    ? "<- check this socket (most often "
                            + socket.causes().get(0).cause() + ")"
                    : "";
            table.row(
                    socket.station(), socket.socket(), totals.passed(), totals.failed(), Words.yieldOf(totals), remark);
        }
        out.println();
        table.print(out);
    }

    private static void printInFull(UnitRecord unit, PrintWriter out) {
        Table table = new Table()
                .row(
                        "Attempt " + unit.id(),
                        Objects.requireNonNullElse(unit.serial(), "no serial") + "  " + State.of(unit) + " ("
                                + Names.of(unit.kind()) + ")")
                .row("Time", unit.localTime().replace('T', ' '))
                .row("Place", unit.station() + ", socket " + unit.socket() + " (" + unit.bridge() + ")")
                .row("Operator", unit.operator())
                .row("Lot", unit.lot())
                .row("Recipe", unit.recipe() + " (" + unit.part() + ")")
                .row("Recipe SHA-256", unit.recipeSha256());
        Optional.ofNullable(unit.checksum()).ifPresent(checksum -> table.row("Checksum", checksum));
        Optional.ofNullable(unit.chipUid()).ifPresent(uid -> table.row("Unique ID", uid));
        Optional.ofNullable(unit.carriedSerial()).ifPresent(serial -> table.row("Came with", serial));
        unit.fields().forEach((name, value) -> table.row("Field " + name, value));
        unit.imageSha256().forEach(digest -> table.row("Image SHA-256", digest));
        if (!unit.detail().isEmpty()) {
            table.row(Objects.requireNonNullElse(unit.cause(), "Note"), unit.detail());
        }
        UnitRecord.Durations took = unit.durations();
        if (took != null) {
            table.row(
                    "Took",
                    Words.seconds(took.total()) + " (check " + Words.seconds(took.check()) + ", compare "
                            + Words.seconds(took.compare()) + ", erase " + Words.seconds(took.erase()) + ", program "
                            + Words.seconds(took.program()) + ", verify " + Words.seconds(took.verify()) + ")");
        }
        table.print(out);
        out.println();
    }
}
