package spibench.proof;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.Nibbles;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.Icon;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.devices.vfd.VfdText;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;
import spibench.sim.lcd.LcdChip;
import spibench.sim.vfd.Tube;

/**
 * The time that one full update of a display takes on the wires, in virtual time.
 *
 * @param time from the first fall of CS# to its last rise
 * @param minimum the update's clock pulses at the datasheet's shortest period
 */
record DisplayFrame(String title, Duration time, Duration minimum) {
    private static final Duration LCD_PERIOD = Duration.ofNanos(6680);
    private static final Duration VFD_PERIOD = Duration.ofNanos(2000);

    static List<DisplayFrame> measure(SimBridge kind) {
        Nibbles ram = Nibbles.of(LcdModel.GN1622.addresses(), address -> address);
        VfdFrame text = new VfdText("SPIBENCH 1.0", List.of(Icon.USB), GlyphSlots.EMPTY).frame();
        return List.of(
                measure(
                        kind,
                        "GN1622 frame at 3 V",
                        new LcdChip(Faults.NONE),
                        LCD_PERIOD,
                        bridge -> new Gn1622(bridge.lines(Gn1622.LINES, Wiring.DEFAULT)).write(0, ram)),
                measure(
                        kind,
                        "VFD text and icons",
                        new Tube(Faults.NONE),
                        VFD_PERIOD,
                        bridge -> new Vfd(bridge.lines(Vfd.LINES, Wiring.DEFAULT)).show(text)));
    }

    private static DisplayFrame measure(
            SimBridge kind, String title, Part part, Duration period, Consumer<Bridge> update) {
        Stopwatch stopwatch = new Stopwatch(part);
        Bench bench = new Bench(kind, stopwatch);
        try (Bridge bridge = bench.open()) {
            update.accept(bridge);
        }
        if (!bench.violations().isEmpty()) {
            throw new IllegalStateException(title + ": " + bench.violations());
        }
        return new DisplayFrame(
                kind + ", " + title,
                Picos.toDuration(stopwatch.end - stopwatch.start),
                period.multipliedBy(stopwatch.pulses));
    }

    /** Watches the wires on their way to a part. */
    private static final class Stopwatch implements Part {
        private final Part part;
        private long start = Picos.NEVER;
        private long end;
        private int pulses;

        Stopwatch(Part part) {
            this.part = part;
        }

        @Override
        public void edge(Signal signal, Wires wires) {
            if (signal == Signal.SELECT) {
                start = Math.min(start, wires.now());
                end = wires.now();
            } else if (signal == Signal.CLOCK && wires.isHigh(signal) && !wires.isHigh(Signal.SELECT)) {
                pulses++;
            }
            part.edge(signal, wires);
        }

        @Override
        public Socket socket() {
            return part.socket();
        }

        @Override
        public Map<String, Signal> lineNames() {
            return part.lineNames();
        }

        @Override
        public boolean pullsLow(Signal signal, Wires wires) {
            return part.pullsLow(signal, wires);
        }

        @Override
        public void save(PartState state) {
            part.save(state);
        }

        @Override
        public void restore(PartState state) {
            part.restore(state);
        }
    }
}
