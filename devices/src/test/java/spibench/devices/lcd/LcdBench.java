package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.Signal;
import spibench.sim.lcd.LcdChip;
import spibench.sim.lcd.LcdType;

/** A driver and a simulated chip, joined by a bridge's real encoder. */
record LcdBench(Bench bench, LcdChip part, Gn1622 chip) {
    /** The bridges that can drive a display. */
    static final class Bridges implements ArbitrarySupplier<SimBridge> {
        @Override
        public Arbitrary<SimBridge> get() {
            return Arbitraries.of(SimBridge.FT232H, SimBridge.CH341A);
        }
    }

    static LcdBench of(SimBridge bridge, String... faults) {
        return of(bridge, Wiring.DEFAULT, LcdModel.GN1622, LcdTiming.THREE_VOLTS, faults);
    }

    static LcdBench of(SimBridge bridge, Wiring wiring, LcdModel model, LcdTiming timing, String... faults) {
        LcdChip part =
                new LcdChip(LcdType.valueOf(model.name()), timing.equals(LcdTiming.FIVE_VOLTS), Faults.of(faults));
        Bench bench = new Bench(bridge, part, Faults.of(faults), wiring);
        return new LcdBench(bench, part, new Gn1622(bench.open().lines(Gn1622.LINES, wiring), model, timing));
    }

    static LcdBench of(LcdModel model, String... faults) {
        return of(SimBridge.FT232H, Wiring.DEFAULT, model, LcdTiming.THREE_VOLTS, faults);
    }

    static LcdBench wired(SimBridge bridge, String pins, String... faults) {
        return of(bridge, Wiring.parse(pins), LcdModel.GN1622, LcdTiming.THREE_VOLTS, faults);
    }

    Set<Dot> dark() {
        return chip.model().dots().stream()
                .filter(dot -> part.isDark(dot.seg(), dot.com()))
                .collect(Collectors.toSet());
    }

    void assertCleanAndIdle() {
        assertThat(bench.violations()).isEmpty();
        for (Signal signal : List.of(Signal.SELECT, Signal.CLOCK, Signal.DATA)) {
            assertThat(bench.board().wires().isHigh(signal)
                            && bench.board().wires().isDriven(signal))
                    .as("%s is driven high", signal)
                    .isTrue();
        }
    }
}
