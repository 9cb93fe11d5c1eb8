package spibench.tools.cli.station;

import java.util.function.Consumer;
import spibench.station.Snapshot;
import spibench.station.Station;
import spibench.tools.cli.Terminal;

/** Watches a run for the command: draws it, feeds it serials, and stops it when asked to or when nobody reads it. */
final class RunControl implements Consumer<Station> {
    private final Terminal terminal;
    private final OutputQueue output;
    private final StopSignal signal;
    private boolean needsSerialInput;

    RunControl(Terminal terminal, OutputQueue output, StopSignal signal, boolean readsSerials) {
        this.terminal = terminal;
        this.output = output;
        this.signal = signal;
        this.needsSerialInput = readsSerials;
    }

    @Override
    public void accept(Station station) {
        if (needsSerialInput) {
            needsSerialInput = false;
            new SerialInput(terminal, station, output::hear).start();
        }
        if (terminal.cancelled() || signal.count() > 1) {
            station.abort();
        } else if (signal.count() == 1 || output.failure().isPresent()) {
            station.stop();
        }
        Snapshot now = station.snapshot();
        if (now.stage() != Snapshot.Stage.STOPPED) {
            output.draw(now);
        }
    }
}
