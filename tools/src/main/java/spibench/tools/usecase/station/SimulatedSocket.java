package spibench.tools.usecase.station;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import spibench.bridge.Bridge;
import spibench.sim.Bench;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Signal;
import spibench.sim.board.Wires;
import spibench.station.LineSocket;
import spibench.station.SocketView;

/** A simulated socket with an operator, who takes out each finished unit and puts in the next. */
final class SimulatedSocket implements LineSocket {
    private static final int QUICKEST_MOVE_MILLIS = 400;
    private static final int SLOWEST_MOVE_MILLIS = 1400;
    private static final long LEAST_SLEEP_NANOS = 10_000_000;

    private final String label;
    private final Supplier<? extends Part> tray;
    private final RandomGenerator random;
    private final Function<Part, Bench> bench;
    private final Part first;
    private @Nullable Part seated;
    private OptionalLong nextMoveNanos = OptionalLong.empty();

    SimulatedSocket(String label, Supplier<? extends Part> tray, RandomGenerator random, Function<Part, Bench> bench) {
        this.label = label;
        this.tray = tray;
        this.random = random;
        this.bench = bench;
        this.first = tray.get();
        this.seated = first;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Bridge open() {
        return bench.apply(new Contacts()).open(label);
    }

    @Override
    public void entered(SocketView.State state) {
        if (state == SocketView.State.EMPTY) {
            seated = null; // one that has lost its contact goes too
        }
        nextMoveNanos = state == SocketView.State.EMPTY || state.isVerdict()
                ? OptionalLong.of(System.nanoTime()
                        + Duration.ofMillis(random.nextInt(QUICKEST_MOVE_MILLIS, SLOWEST_MOVE_MILLIS))
                                .toNanos())
                : OptionalLong.empty();
    }

    /** The operator moves between two commands, on the socket's own thread. */
    private void moveIfDue() {
        if (nextMoveNanos.isPresent() && System.nanoTime() - nextMoveNanos.getAsLong() >= 0) {
            nextMoveNanos = OptionalLong.empty();
            seated = seated == null ? tray.get() : null;
        }
    }

    /** Joins the bridge to whatever is seated. */
    private final class Contacts implements Part {
        private long wallMinusVirtualNanos = System.nanoTime();

        @Override
        public Part.Socket socket() {
            return first.socket();
        }

        @Override
        public Map<String, Signal> lineNames() {
            return first.lineNames();
        }

        @Override
        public void edge(Signal signal, Wires wires) {
            if (signal == Signal.SELECT && !wires.isHigh(Signal.SELECT)) {
                keepPace(wires);
                moveIfDue();
            }
            if (seated != null) {
                seated.edge(signal, wires);
            }
        }

        @Override
        public boolean pullsLow(Signal signal, Wires wires) {
            return seated != null && seated.pullsLow(signal, wires);
        }

        @Override
        public int shiftByte(int mosi, long halfPeriod, Wires wires) {
            return seated == null ? 0xFF : seated.shiftByte(mosi, halfPeriod, wires);
        }

        @Override
        public void save(PartState state) {}

        @Override
        public void restore(PartState state) {}

        private void keepPace(Wires wires) {
            long ahead = wallMinusVirtualNanos + wires.now() / Picos.NANO - System.nanoTime();
            if (ahead < 0) {
                wallMinusVirtualNanos -= ahead;
            } else if (ahead > LEAST_SLEEP_NANOS) {
                LockSupport.parkNanos(ahead);
            }
        }
    }
}
