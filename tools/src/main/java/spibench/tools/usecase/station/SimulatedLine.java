package spibench.tools.usecase.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.Monitor;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Part;
import spibench.sim.bridge.BridgeFault;
import spibench.station.LineSocket;
import spibench.station.recipe.Recipe;
import spibench.tools.usecase.connect.Connection;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedPart;
import spibench.tools.usecase.connect.Target;

/** The sockets of {@code -p sim}. */
final class SimulatedLine {
    private static final int MOST_SOCKETS = 32;
    private static final double FAULT_RATE = 0.05;
    private static final double WORN_FAULT_RATE = 0.4;
    private static final int WORN_SOCKET = 3;

    /** The one part that every {@code -p sim} command shares. Nobody takes it out. */
    private record Stored(Supplier<Connection<?>> connector) implements LineSocket {
        @Override
        public String label() {
            return "sim";
        }

        @Override
        public Bridge open() {
            return new Storing(connector.get());
        }
    }

    private record Storing(Connection<?> connection) implements Bridge {
        @Override
        public BridgeId id() {
            return connection.bridge().id();
        }

        @Override
        public SpiBus spi(Wiring wiring) {
            return connection.bridge().spi(wiring);
        }

        @Override
        public LinePort lines(List<Line> lines, Wiring wiring) {
            return connection.bridge().lines(lines, wiring);
        }

        @Override
        public void close() {
            connection.close();
        }
    }

    private SimulatedLine() {}

    static List<String> labels(SimSpec spec) {
        return spec.image().isPresent()
                ? List.of("sim")
                : IntStream.rangeClosed(1, Math.min(MOST_SOCKETS, spec.sockets().orElse(1)))
                        .mapToObj(number -> "sim-" + number)
                        .toList();
    }

    static List<LineSocket> sockets(SimSpec spec, Recipe recipe, LineSetup setup, boolean once) {
        SimulatedParts supply = SimulatedParts.of(recipe.job(), spec);
        if (spec.sockets().isEmpty() && (once || spec.image().isPresent())) {
            Wiring wiring = recipe.wiring(Names.of(spec.bridge().orElse(SimBridge.FT232H)), setup.wiring());
            Target target = new Target(Optional.of(setup.programmers().get(0)), wiring, Optional.empty(), setup.home());
            return List.of(new Stored(() -> connect(target, supply.part())));
        }
        int count = spec.sockets().orElse(1);
        if (count < 1 || count > MOST_SOCKETS || spec.image().isPresent()) {
            throw new InputException(Message.of(
                    "A simulated line has 1 to {most} sockets, and is fed new parts, not image=.", MOST_SOCKETS));
        }
        List<Enum<?>> known = new ArrayList<>(supply.part().faults());
        known.addAll(List.of(BridgeFault.values()));
        spec.faults().allow(known);
        SimulatedParts.Trays trays = supply.trays().get();
        boolean allFaulty = supply.part().faults().stream().anyMatch(spec.faults()::has);
        List<LineSocket> sockets = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            SimBridge bridge = spec.bridge().orElse(number % 2 == 1 ? SimBridge.FT232H : SimBridge.CH341A);
            SplittableRandom random = new SplittableRandom(number);
            double faultRate = number == WORN_SOCKET ? WORN_FAULT_RATE : FAULT_RATE;
            Supplier<? extends Part> tray = trays.next(random.split(), allFaulty ? 0 : faultRate);
            Wiring wiring = recipe.wiring(Names.of(bridge), setup.wiring());
            sockets.add(new SimulatedSocket(
                    labels(spec).get(number - 1),
                    tray,
                    random,
                    part -> new Bench(bridge, part, spec.faults(), wiring)));
        }
        return sockets;
    }

    private static <P extends Part> Connection<P> connect(Target target, SimulatedPart<P> part) {
        return Connection.open(target, Monitor.SILENT, spec -> part);
    }
}
