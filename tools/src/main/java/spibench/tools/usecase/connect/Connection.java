package spibench.tools.usecase.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spibench.bridge.Bridge;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.discovery.Bridges;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.SimStore;
import spibench.sim.board.Part;
import spibench.sim.bridge.BridgeFault;

/** An open bridge for one job. On the simulator it also holds the simulated part, and stores it on closing. */
public final class Connection<P extends Part> implements AutoCloseable {
    private final Bridge bridge;
    private final Wiring wiring;
    private final Monitor monitor;
    private final @Nullable Simulation<P> simulation;

    private record Simulation<P>(P part, Bench bench, SimStore store) {}

    private Connection(Bridge bridge, Wiring wiring, Monitor monitor, @Nullable Simulation<P> simulation) {
        this.bridge = bridge;
        this.wiring = wiring;
        this.monitor = monitor;
        this.simulation = simulation;
    }

    public static <P extends Part> Connection<P> open(
            Target target, Monitor monitor, Function<SimSpec, SimulatedPart<P>> simulated) {
        Optional<SimSpec> spec = target.simulator();
        if (spec.isPresent()) {
            return simulate(target, monitor, spec.get(), simulated.apply(spec.get()));
        }
        return on(target.programmer().map(Bridges::open).orElseGet(Bridges::open), target, monitor, null);
    }

    private static <P extends Part> Connection<P> simulate(
            Target target, Monitor monitor, SimSpec spec, SimulatedPart<P> simulated) {
        List<Enum<?>> faults = new ArrayList<>(simulated.faults());
        faults.addAll(List.of(BridgeFault.values()));
        spec.faults().allow(faults);
        SimStore store = SimStore.open(target.home().resolve("sim"), simulated.name());
        try {
            P part = simulated.create(spec, store);
            store.restore(part);
            Bench bench = new Bench(spec.bridge().orElse(SimBridge.FT232H), part, spec.faults(), target.wiring());
            return on(bench.open(), target, monitor, new Simulation<>(part, bench, store));
        } catch (RuntimeException failure) {
            store.close();
            throw failure;
        }
    }

    private static <P extends Part> Connection<P> on(
            Bridge bridge, Target target, Monitor monitor, @Nullable Simulation<P> simulation) {
        bridge.warnings().forEach(monitor::warn);
        Bridge traced = target.trace()
                .map(file -> Bridges.withTrace(bridge, file, monitor::warn))
                .orElse(bridge);
        return new Connection<>(traced, target.wiring(), monitor, simulation);
    }

    public Bridge bridge() {
        return bridge;
    }

    public SpiBus spi() {
        return bridge.spi(wiring);
    }

    public LinePort lines(List<Line> lines) {
        return bridge.lines(lines, wiring);
    }

    /** The part on the simulator; empty with real hardware. */
    public Optional<P> simulatedPart() {
        return Optional.ofNullable(simulation).map(Simulation::part);
    }

    @Override
    public void close() {
        bridge.close();
        if (simulation != null) {
            try (SimStore store = simulation.store()) {
                simulation
                        .bench()
                        .violations()
                        .forEach(violation ->
                                monitor.warn(Message.of("The simulated part objects: {violation}", violation)));
                store.save(simulation.part());
            }
        }
    }
}
