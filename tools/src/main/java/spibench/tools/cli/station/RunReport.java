package spibench.tools.cli.station;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.core.SpibenchException.Kind;
import spibench.station.Snapshot;
import spibench.station.SocketView;
import spibench.station.SocketView.State;
import spibench.station.StationSettings.Goal;
import spibench.station.records.Database;
import spibench.station.records.Totals;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

/** How a run ended. It is also the last of the JSON events. */
record RunReport(
        String event,
        long passed,
        long failed,
        long interrupted,
        long rechecked,
        @Nullable Double yield,
        Duration elapsed,
        String database)
        implements Report {
    static Report of(Snapshot end, Database database, Goal goal, boolean askedToStop, Terminal terminal) {
        Totals totals = end.totals();
        RunReport report = new RunReport(
                "end",
                totals.passed(),
                totals.failed(),
                totals.interrupted(),
                totals.rechecked(),
                totals.yieldShare(),
                end.elapsed(),
                database.toString());
        Optional<SpibenchException> leftOut = askedToStop
                ? Optional.empty()
                : withoutSerial(end, goal)
                        .or(() -> goal.once() ? idleSockets(end.sockets(), terminal) : Optional.empty());
        Optional<SpibenchException> failure =
                end.failure().or(() -> badUnits(totals)).or(() -> leftOut);
        return failure.<Report>map(reason -> new Failed(report, reason)).orElse(report);
    }

    @Override
    public void print(PrintWriter out) {
        out.println(Words.totals(new Totals(passed, failed, interrupted, rechecked)) + ". Records: "
                + Table.printable(database));
    }

    private static Optional<SpibenchException> badUnits(Totals totals) {
        if (totals.failed() > 0) {
            return Optional.of(new SpibenchException(
                    FailureCode.UNIT_FAILED,
                    Message.verbatim(Numbers.count(totals.failed(), "unit")
                            + " failed. 'spibench station report' gives the causes.")));
        }
        if (totals.interrupted() > 0) {
            return Optional.of(new SpibenchException(
                    FailureCode.CANCELLED,
                    Message.verbatim("Stopped with " + Numbers.count(totals.interrupted(), "unit")
                            + " unfinished. Run each of them again.")));
        }
        return Optional.empty();
    }

    /** Running out of given serials ends a continuous run well, if it has made anything and has no work order to fill. */
    private static Optional<SpibenchException> withoutSerial(Snapshot end, Goal goal) {
        boolean orderUnfilled = goal.good() != Long.MAX_VALUE && end.totals().passed() < goal.good();
        return end.sockets().stream()
                .filter(socket -> socket.state() == State.SCAN
                        || (goal.once()
                                && socket.state() == State.SEATING
                                && socket.totals().equals(Totals.NONE)))
                .filter(socket -> goal.once() || orderUnfilled || end.totals().equals(Totals.NONE))
                .findFirst()
                .map(
                        socket -> new InputException(
                                "The unit in socket " + socket.socket()
                                        + " got no serial, and is unchanged. Give --serial TEXT for one unit, or a line on standard input for each."));
    }

    /** A single round must not look complete if a socket was left out. */
    private static Optional<SpibenchException> idleSockets(List<SocketView> sockets, Terminal terminal) {
        List<String> empty = sockets.stream()
                .filter(socket ->
                        socket.state() == State.EMPTY && socket.totals().equals(Totals.NONE))
                .map(SocketView::socket)
                .toList();
        if (empty.size() == sockets.size()) {
            return Optional.of(
                    new SpibenchException(
                            FailureCode.NO_CHIP,
                            Message.verbatim(
                                    "No unit answers in any socket. Seat the units the right way round, or leave out --once to wait for them.")));
        }
        if (!empty.isEmpty()) {
            terminal.warn("No unit answers in " + String.join(", ", empty) + ".");
        }
        return sockets.stream()
                .filter(socket -> socket.state() == State.OFFLINE)
                .findFirst()
                .map(socket -> new SpibenchException(
                        Kind.BRIDGE,
                        FailureCode.spelt(String.valueOf(socket.cause())).orElse(FailureCode.BRIDGE_LOST),
                        Message.of("Socket {socket}: {fault}", socket.socket(), socket.message())));
    }
}
